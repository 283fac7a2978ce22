package dev.cutaway.internal.formats.yaml;

import dev.cutaway.internal.formats.input.BadInput;
import dev.cutaway.internal.formats.input.Wording;
import java.util.Map;

/** Parses a text that is YAML or JSON, and holds the limits and rules that the two share. */
public final class Documents {
    static final int MAX_DEPTH = 32;
    static final int MAX_VALUES = 2_000_000;
    static final String LIST_ITEM = "-";

    private Documents() {}

    public static Node parse(String saved) {
        String text = saved.replace("\r\n", "\n").replace('\r', '\n');
        text = text.startsWith("\uFEFF") ? text.substring(1) : text;
        // DOS marked the end of a file with Ctrl-Z.
        text = text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
        if (!text.stripLeading().startsWith("{")) {
            return new YamlParser(text).document();
        }
        // JSON may hold tabs and long keys that YAML forbids; but YAML, too, may start with a brace.
        try {
            return JsonTree.parse(text);
        } catch (BadInput notJson) {
            try {
                return new YamlParser(text).document();
            } catch (BadInput notYaml) {
                throw text.stripLeading().substring(1).stripLeading().startsWith("\"") ? notJson : notYaml;
            }
        }
    }

    /** @param holder the key whose value these entries are, or {@link #LIST_ITEM} */
    static void add(Map<String, Node.Entry> entries, Node.Entry entry, String holder) {
        Node.Entry first = entries.putIfAbsent(entry.key(), entry);
        if (first != null) {
            String cure = switch (holder) {
                case LIST_ITEM -> "remove one, or start a new list item with `- `";
                case "headers" -> "to send it twice, write the name once and give it a list: [\"first\", \"second\"]";
                default -> "remove one";
            };
            throw entry.error("duplicate key %s: it is already on line %d; %s"
                    .formatted(Wording.quote(entry.key()), first.line(), cure));
        }
    }

    static void checkLimits(int line, int depth, long values) {
        if (depth > MAX_DEPTH) {
            throw new BadInput(line, "nested deeper than the limit of %d levels".formatted(MAX_DEPTH));
        }
        if (values > MAX_VALUES) {
            throw new BadInput(line, "more than the limit of %d values, with aliases expanded".formatted(MAX_VALUES));
        }
    }
}
