package dev.cutaway.internal.renderer.rendering.css;

/**
 * When an animation runs, after <a href="https://drafts.csswg.org/web-animations-1/#timing-model">the timing model</a>.
 * Times are milliseconds. {@code start} and {@link #end} are the playhead's, and all others the simulated clock's.
 *
 * @param start when the first iteration begins, the delay included
 */
public record Timing(
        double start, double duration, double iterations, String direction, String fill, Playhead playhead) {
    public Timing(double start, double duration, double iterations, String direction, String fill) {
        this(start, duration, iterations, direction, fill, Playhead.CLOCK);
    }

    public Timing movedBy(Playhead next) {
        return new Timing(start, duration, iterations, direction, fill, next);
    }

    public double changesFrom() {
        return playhead.reaches(playhead.rate() < 0 ? end() : start);
    }

    public double changesUntil() {
        return playhead.reaches(playhead.rate() < 0 ? start : end());
    }

    public double end() {
        return duration == 0 || iterations == 0 ? start : start + duration * iterations;
    }

    /** How far through the keyframes it is, or NaN while it has no effect. */
    public double progressAt(double now) {
        double time = playhead.at(now);
        if (Double.isNaN(time)) {
            return Double.NaN;
        }
        boolean before = time < start;
        boolean after = !before && time >= end();
        if ((before || after) && !fill.equals("both") && !fill.equals(before ? "backwards" : "forwards")) {
            return Double.NaN;
        }
        double overall =
                before ? 0 : !after ? (time - start) / duration : Double.isInfinite(iterations) ? 1 : iterations;
        double iteration = after && overall > 0 ? Math.ceil(overall) - 1 : Math.floor(overall);
        boolean turned = direction.startsWith("alternate") && iteration % 2 == 1;
        return turned != direction.endsWith("reverse") ? 1 - (overall - iteration) : overall - iteration;
    }
}
