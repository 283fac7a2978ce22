package dev.cutaway.internal.renderer.bindings.idl;

/** The kinds of global scope in which an API exists. */
public enum Exposure {
    WINDOW,
    DEDICATED_WORKER,
    SERVICE_WORKER,
    WINDOW_AND_DEDICATED_WORKER,
    WINDOW_AND_SERVICE_WORKER,
    WORKERS,
    EVERYWHERE,
    /** For objects that scripts use but whose interface has no global name. */
    NOWHERE;

    /** Whether this covers a scope of one of the first three kinds. */
    public boolean includes(Exposure scope) {
        return switch (this) {
            case EVERYWHERE -> true;
            case WORKERS -> scope != WINDOW;
            case WINDOW_AND_DEDICATED_WORKER -> scope != SERVICE_WORKER;
            case WINDOW_AND_SERVICE_WORKER -> scope != DEDICATED_WORKER;
            default -> this == scope;
        };
    }
}
