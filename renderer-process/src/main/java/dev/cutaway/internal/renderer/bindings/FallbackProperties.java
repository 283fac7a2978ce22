package dev.cutaway.internal.renderer.bindings;

import java.util.Optional;

/** Answers for the names that an object's interface lacks, without the cost of {@link NamedProperties}. */
public interface FallbackProperties {
    default Optional<?> fallbackProperty(String name) {
        return Optional.empty();
    }

    /** The interface that the object would have in a browser, if Cutaway gives it a plainer one. */
    default Optional<String> missingInterface() {
        return Optional.empty();
    }
}
