package dev.cutaway.internal.renderer.bindings.members;

import java.util.Optional;

/** What reflecting attributes read and write: an element's content attributes. */
public interface ContentAttributes {
    Optional<String> attribute(String name);

    /** The attribute resolved as a URL; its text if that fails; "" if it is missing. */
    String urlAttribute(String name);

    void setAttribute(String name, String value);

    void removeAttribute(String name);
}
