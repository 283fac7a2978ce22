package dev.cutaway.internal.formats.yaml;

import dev.cutaway.internal.formats.input.BadInput;
import dev.cutaway.internal.formats.input.Wording;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value as it was written. A scalar stays text until a shape asks for more, so {@code 1.10} and {@code no} survive. */
public sealed interface Node {
    /** Counted from 1; 0 for a value that was built in code. */
    int line();

    /** How a message names this value. */
    String describe();

    default BadInput error(String problem) {
        return new BadInput(line(), problem);
    }

    /** The tree of a value that was built in code. */
    static Node of(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<String, Entry> entries = new LinkedHashMap<>();
            map.forEach((key, item) -> entries.put(key.toString(), new Entry(0, key.toString(), of(item))));
            return new Mapping(0, entries);
        } else if (value instanceof Collection<?> items) {
            return new Sequence(0, items.stream().map(Node::of).toList());
        }
        return new Scalar(0, value == null ? "" : value.toString(), value == null, "");
    }

    /**
     * A single value.
     *
     * @param isNull whether it is left out, {@code null} or {@code ~}
     * @param comment the comment that follows an unquoted value on its line, with its {@code #}; or empty
     */
    record Scalar(int line, String text, boolean isNull, String comment) implements Node {
        @Override
        public String describe() {
            return text.isEmpty() ? "nothing" : Wording.quote(text);
        }
    }

    record Sequence(int line, List<Node> items) implements Node {
        @Override
        public String describe() {
            return "a list";
        }
    }

    record Mapping(int line, Map<String, Entry> entries) implements Node {
        public Optional<Node> get(String key) {
            return Optional.ofNullable(entries.get(key)).map(Entry::value);
        }

        @Override
        public String describe() {
            return "a mapping";
        }
    }

    record Entry(int line, String key, Node value) {
        public BadInput error(String problem) {
            return new BadInput(line, problem);
        }
    }
}
