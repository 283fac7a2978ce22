package dev.cutaway.internal.renderer.rendering.css;

/**
 * An effect's time that a scroller or a worklet sets, and not the clock. The value is the main thread's. The compositor
 * keeps its own, newer one, and uses this object only as a key.
 */
public final class DrivenTime {
    private double value = Double.NaN;

    /** NaN while the effect has no time. */
    public double value() {
        return value;
    }

    /** Returns whether that is a change. */
    public boolean set(double next) {
        boolean changed = Double.compare(value, next) != 0;
        value = next;
        return changed;
    }
}
