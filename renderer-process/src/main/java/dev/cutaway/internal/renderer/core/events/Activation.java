package dev.cutaway.internal.renderer.core.events;

/**
 * The <a href="https://dom.spec.whatwg.org/#eventtarget-activation-behavior">default action</a> of
 * one click.
 */
public interface Activation {
    /** No listener cancelled the click. */
    void complete();

    /** Undoes what was done before the listeners ran, such as ticking a checkbox. */
    default void cancel() {}
}
