package dev.cutaway.ipc;

/** The pipe ended before the reply or the data came. */
public final class DisconnectedException extends IpcException {
    private static final long serialVersionUID = 1;

    private final DisconnectReason.Kind kind;
    private final String description;

    DisconnectedException(String what, DisconnectReason reason) {
        super(what + " (" + reason + ")");
        this.kind = reason.kind();
        this.description = reason.description();
    }

    /** Why the pipe ended. */
    public DisconnectReason reason() {
        return new DisconnectReason(kind, description);
    }
}
