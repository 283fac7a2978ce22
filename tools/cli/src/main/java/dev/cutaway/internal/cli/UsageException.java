package dev.cutaway.internal.cli;

/** The person asked for something that cannot be done. The message is all that they need to see. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }
}
