package dev.cutaway.internal.protocol.serviceworker;

/** How registering or updating ended. */
public sealed interface JobResult {
    record Resolved(RegistrationInfo registration) implements JobResult {}

    record Rejected(Kind kind, String message) implements JobResult {}

    /** The error that the script gets. */
    enum Kind {
        TYPE,
        SECURITY,
        INVALID_STATE,
        ABORT
    }
}
