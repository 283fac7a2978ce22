package dev.cutaway.internal.renderer.rendering.css;

import org.jspecify.annotations.Nullable;

/** Turns the clock's time into an animation's own: it is at {@code position} when the clock is at {@code since}. */
public record Playhead(
        double since,
        double position,
        double rate,
        @Nullable DrivenTime driven) {
    /** That of CSS, whose animations count in the clock's own time. */
    public static final Playhead CLOCK = new Playhead(0, 0, 1);

    public Playhead(double since, double position, double rate) {
        this(since, position, rate, null);
    }

    /** One that the clock does not move. */
    public static Playhead of(DrivenTime time) {
        return new Playhead(0, 0, 0, time);
    }

    public double at(double now) {
        return driven != null ? driven.value() : position + (now - since) * rate;
    }

    /** When the clock brings it there. One that stands still has long done all its moving. */
    public double reaches(double time) {
        return rate == 0 ? Double.NEGATIVE_INFINITY : since + (time - position) / rate;
    }
}
