package dev.cutaway.internal.protocol.media;

import java.util.Optional;
import java.util.stream.Stream;

/** The key systems that the CDM process has. */
public enum KeySystem {
    CLEAR_KEY("org.w3.clearkey"),

    /** Clear Key's messages, with terms on each key. It stands for the commercial systems, which no simulator can have. */
    WITH_TERMS("dev.cutaway.drm");

    private final String id;

    KeySystem(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    public static Optional<KeySystem> named(String id) {
        return Stream.of(values()).filter(system -> system.id.equals(id)).findFirst();
    }
}
