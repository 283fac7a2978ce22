package dev.cutaway.internal.recorder.devtools;

/** The real browser cannot be started, or cannot do what it was asked. The message is for the user. */
public final class BrowserException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BrowserException(String message) {
        super(message);
    }

    public BrowserException(String message, Throwable cause) {
        super(message, cause);
    }
}
