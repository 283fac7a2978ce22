package dev.cutaway.internal.renderer.core.frame;

/**
 * The receiver of the members that every origin may use: a {@link Window}, or the {@link WindowProxy} of one that is
 * out of reach, perhaps in another process. Blink calls it {@code DOMWindow}.
 */
interface AnyWindow {
    Frame frame();

    /** Whether it has left its frame, or the frame its tree. */
    boolean isDetached();
}
