package dev.cutaway.internal.renderer.bindings.members;

import org.jspecify.annotations.Nullable;

/**
 * One function of a web interface.
 *
 * @param name empty for the interface's own constructor
 * @param length how many arguments are required
 */
public record Member(
        Kind kind, String name, int length, boolean isStatic, boolean returnsPromise, Invoker invoker, int number) {
    /** What the function is for. */
    public enum Kind {
        CONSTRUCTOR,
        OPERATION,
        GETTER,
        REPLACEABLE_GETTER,
        SETTER
    }

    public @Nullable Object invoke(Call call) {
        return invoker.invoke(number, call);
    }
}
