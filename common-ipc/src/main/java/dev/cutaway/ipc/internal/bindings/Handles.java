package dev.cutaway.ipc.internal.bindings;

/** Takes handles out of values, where no message does it. */
public final class Handles {
    private Handles() {}

    /** Uses the value up, as sending it would. */
    public static Handle take(Transferable value) {
        return value.toHandle();
    }
}
