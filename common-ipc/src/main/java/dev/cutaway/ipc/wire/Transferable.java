package dev.cutaway.ipc.wire;

/**
 * A value that travels as a {@link Handle}.
 *
 * <p>Generated code rebuilds it with the class's {@code public static fromHandle(Handle)}, or, if
 * the class has an IPC interface as its type argument, {@code fromHandle(Handle, InterfaceType)}.
 * That method throws if the handle is of the wrong kind.
 */
public interface Transferable {
    /** Gives up the handle, to be attached to a message. */
    Handle toHandle();
}
