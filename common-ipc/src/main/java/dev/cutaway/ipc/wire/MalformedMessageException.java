package dev.cutaway.ipc.wire;

/** Bytes that no well-behaved peer would send. The pipe closes, and the sender is reported. */
public final class MalformedMessageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Says what is wrong with the bytes. */
    public MalformedMessageException(String problem) {
        super(problem);
    }

    /** Says what is wrong with the bytes, and keeps the refusal that showed it. */
    public MalformedMessageException(String problem, Throwable cause) {
        super(problem, cause);
    }
}
