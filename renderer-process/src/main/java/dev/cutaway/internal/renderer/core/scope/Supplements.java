package dev.cutaway.internal.renderer.core.scope;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** State that higher packages attach to a scope, a document or an element, one value for each class. */
public final class Supplements {
    private final Map<Class<?>, Object> values = new HashMap<>();

    /** The value of this class, which is made on first use. */
    public <T> T get(Class<T> type, Supplier<? extends T> factory) {
        // Not computeIfAbsent, as one supplement's factory may ask for another.
        return find(type).orElseGet(() -> put(type, factory.get()));
    }

    public <T> Optional<T> find(Class<T> type) {
        return Optional.ofNullable(type.cast(values.get(type)));
    }

    public <T> T put(Class<T> type, T value) {
        values.put(type, value);
        return value;
    }
}
