package dev.cutaway.internal.bindgen.idl;

/**
 * An operation's argument, or a dictionary's member.
 *
 * @param fallback the default as it is written, or ""
 */
public record Argument(String name, Type type, boolean optional, boolean variadic, String fallback) {
    public static Argument required(String name, Type type) {
        return new Argument(name, type, false, false, "");
    }

    /** Whether the default is a string, a number or a boolean. */
    public boolean hasLiteralDefault() {
        return !fallback.isEmpty() && !fallback.matches("null|undefined|\\[]|\\{}");
    }

    @Override
    public String toString() {
        return (optional ? "optional " : "")
                + type
                + (variadic ? "... " : " ")
                + name
                + (fallback.isEmpty() ? "" : " = " + fallback);
    }
}
