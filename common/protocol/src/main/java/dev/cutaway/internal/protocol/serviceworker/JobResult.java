package dev.cutaway.internal.protocol.serviceworker;

/** How registering or updating ended. */
public sealed interface JobResult {
    record Resolved(RegistrationInfo registration) implements JobResult {}

    /** @param security whether it is a SecurityError, rather than a TypeError */
    record Rejected(boolean security, String message) implements JobResult {}
}
