package dev.cutaway.internal.renderer.rendering.view;

/** Why a stage runs now. */
public enum Trigger {
    /** It is the browser's own turn: a frame, or an input event. */
    BROWSER,
    /** A script asked for a measurement, and waits for it. This is a forced style or layout. */
    SCRIPT
}
