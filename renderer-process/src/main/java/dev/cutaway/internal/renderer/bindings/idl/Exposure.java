package dev.cutaway.internal.renderer.bindings.idl;

/** The kinds of global scope in which an API exists. */
public enum Exposure {
    WINDOW,
    DEDICATED_WORKER,
    SHARED_WORKER,
    SERVICE_WORKER,
    WINDOW_AND_DEDICATED_WORKER,
    WINDOW_AND_SERVICE_WORKER,
    WORKERS,
    EVERYWHERE,
    /** For objects that scripts use but whose interface has no global name. */
    NOWHERE
}
