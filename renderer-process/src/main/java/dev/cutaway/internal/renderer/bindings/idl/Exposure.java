package dev.cutaway.internal.renderer.bindings.idl;

/** The kinds of global scope in which an API exists. */
public enum Exposure {
    WINDOW,
    DEDICATED_WORKER,
    SHARED_WORKER,
    SERVICE_WORKER,
    ANIMATION_WORKLET
}
