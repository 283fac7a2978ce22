package dev.cutaway.internal.renderer.bindings.types;

/** A value that does not convert. It becomes a {@code TypeError} once the message can name the member. */
public final class WrongType extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WrongType(String message) {
        super(message, null, false, false);
    }

    static WrongType notA(String type) {
        return new WrongType("The provided value is not of type '" + type + "'.");
    }
}
