package dev.cutaway.internal.bindgen;

import javax.lang.model.element.Element;

/** A mistake in an annotated class, which becomes a compile error at its place. */
final class InvalidBinding extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Element element;

    InvalidBinding(Element element, String message) {
        super(message);
        this.element = element;
    }

    Element element() {
        return element;
    }
}
