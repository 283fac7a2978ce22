package dev.cutaway.internal.inspector.state;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Every version of every thing of one type. Things stay in the order in which they first appeared. */
final class Ledger<T> {
    private final Map<String, List<Span<T>>> versions = new LinkedHashMap<>();

    void put(int position, String id, T value) {
        remove(position, id);
        versions.computeIfAbsent(id, unused -> new ArrayList<>()).add(new Span<>(position, Span.FOREVER, value));
    }

    /** Changes a thing, if it exists. */
    void update(int position, String id, UnaryOperator<T> change) {
        current(id).ifPresent(value -> put(position, id, change.apply(value)));
    }

    void remove(int position, String id) {
        if (current(id).isPresent()) {
            List<Span<T>> spans = Objects.requireNonNull(versions.get(id));
            Span<T> last = spans.remove(spans.size() - 1);
            spans.add(new Span<>(last.from(), position, last.value()));
        }
    }

    Optional<T> current(String id) {
        return Optional.ofNullable(versions.get(id))
                .map(spans -> spans.get(spans.size() - 1))
                .filter(last -> last.until() == Span.FOREVER)
                .map(Span::value);
    }

    List<Span<T>> spans() {
        return versions.values().stream().flatMap(List::stream).toList();
    }
}
