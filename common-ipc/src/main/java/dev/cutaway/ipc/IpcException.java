package dev.cutaway.ipc;

/** A call has no result: the receiver's future failed, or the pipe has ended. */
public sealed class IpcException extends RuntimeException permits DisconnectedException {
    private static final long serialVersionUID = 1;

    IpcException(String message) {
        super(message);
    }
}
