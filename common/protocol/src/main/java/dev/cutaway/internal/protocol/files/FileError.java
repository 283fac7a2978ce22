package dev.cutaway.internal.protocol.files;

/** Why the browser did not do something with a file, under the exception's name that the page gets. */
public enum FileError {
    ABORTED("AbortError", "The user aborted a request."),
    NOT_FOUND("NotFoundError", "A requested file or directory could not be found."),
    NOT_ALLOWED(
            "NotAllowedError", "The request is not allowed by the user agent or the platform in the current context."),
    NO_GESTURE("SecurityError", "User activation is required to show a file picker or to request permissions."),
    FOREIGN("SecurityError", "A cross-origin or sandboxed frame may not ask for the user's files."),
    TYPE_MISMATCH("TypeMismatchError", "The path supplied exists, but was not an entry of requested type."),
    NOT_EMPTY("InvalidModificationError", "The object can not be modified in this way."),
    LOCKED("NoModificationAllowedError", "The file is open for writing."),
    NO_SPACE(
            "QuotaExceededError",
            "The operation failed because it would cause the application to exceed its storage quota."),
    CHANGED("NotReadableError", "The file has changed since this File was made."),
    BAD_NAME("TypeError", "Name is not allowed."),
    FAILED("InvalidStateError", "The disk has failed.");

    private final String exception;
    private final String message;

    FileError(String exception, String message) {
        this.exception = exception;
        this.message = message;
    }

    public String exception() {
        return exception;
    }

    public String message() {
        return message;
    }
}
