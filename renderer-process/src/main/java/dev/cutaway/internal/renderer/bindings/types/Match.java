package dev.cutaway.internal.renderer.bindings.types;

/**
 * The order in which <a href="https://webidl.spec.whatwg.org/#js-union">unions</a> and <a
 * href="https://webidl.spec.whatwg.org/#js-overloads">overloads</a> choose a type for a value. The first is the best.
 */
public enum Match {
    LEFT_OUT,
    NULL,
    EXACT,
    ITERABLE,
    OBJECT,
    AS_STRING,
    AS_NUMBER,
    AS_BOOLEAN,
    ANY,
    NONE;

    Match onlyIf(boolean condition) {
        return condition ? this : NONE;
    }

    public boolean isBetterThan(Match other) {
        return compareTo(other) < 0;
    }
}
