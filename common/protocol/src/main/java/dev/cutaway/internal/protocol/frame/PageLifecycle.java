package dev.cutaway.internal.protocol.frame;

/** A document that has had {@code pagehide} does not get it again when it is frozen or unloaded. */
public enum PageLifecycle {
    /** {@code pagehide} (persisted) and {@code visibilitychange} only, ahead of a commit in the same process. */
    HIDDEN_FOR_CACHE,
    /** {@code pagehide} (not persisted) and {@code visibilitychange} only, likewise. */
    HIDDEN_FOR_UNLOAD,
    /** Hidden for the cache, then {@code freeze}; no task runs afterwards. */
    FROZEN,
    /** {@code resume}, {@code visibilitychange} and {@code pageshow} (persisted). */
    RESTORED
}
