package dev.cutaway.internal.renderer.core.scope;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Private state that a feature hangs on an agent, a scope or a node when a page first uses it. There is no way to ask
 * whether a value is there, so its absence can mean nothing. What a scope must have is a field of the scope.
 */
public final class Supplements {
    private final Map<Class<?>, Object> values = new HashMap<>();

    /** The value of this class, which is made on first use. */
    public <T> T get(Class<T> type, Supplier<? extends T> factory) {
        // Not computeIfAbsent, as one supplement's factory may ask for another.
        Object value = values.get(type);
        if (value == null) {
            value = factory.get();
            values.put(type, value);
        }
        return type.cast(value);
    }
}
