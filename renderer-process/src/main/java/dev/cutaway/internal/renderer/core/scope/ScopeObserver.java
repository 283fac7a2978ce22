package dev.cutaway.internal.renderer.core.scope;

/** Hears of the turns in a scope's life. */
public interface ScopeObserver {
    /** The page has entered the back/forward cache. */
    default void didFreeze() {}

    default void didResume() {}

    /** The scope is gone for good: close its endpoints. */
    default void didDetach() {}
}
