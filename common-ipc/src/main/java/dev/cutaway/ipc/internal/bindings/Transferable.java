package dev.cutaway.ipc.internal.bindings;

/** A value that travels as a {@link Handle}. It is a class, so that the library's users see none of its members. */
public abstract class Transferable {
    /** Gives up the handle, to be attached to a message. */
    protected abstract Handle toHandle();
}
