package dev.cutaway.internal.protocol.navigation;

/** Why a {@code navigation.traverseTo} came to nothing. */
public enum TraversalFailure {
    NO_SUCH_ENTRY,
    SANDBOXED,
    /** A {@code navigate} listener, the user or a newer navigation stopped it. */
    ABORTED
}
