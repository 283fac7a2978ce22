package dev.cutaway.internal.renderer.rendering.css;

/**
 * When an animation runs, after <a href="https://drafts.csswg.org/web-animations-1/#timing-model">the timing model</a>.
 * Times are milliseconds on the simulated clock.
 *
 * @param start when the first iteration begins, the delay included
 */
public record Timing(double start, double duration, double iterations, String direction, String fill) {
    public double end() {
        return duration == 0 ? start : start + duration * iterations;
    }

    /** How far through the keyframes it is, or NaN while it has no effect. */
    public double progressAt(double now) {
        boolean before = now < start;
        boolean after = !before && now >= end();
        if ((before || after) && !fill.equals("both") && !fill.equals(before ? "backwards" : "forwards")) {
            return Double.NaN;
        }
        double overall =
                before ? 0 : !after ? (now - start) / duration : Double.isInfinite(iterations) ? 1 : iterations;
        double iteration = after && overall > 0 ? Math.ceil(overall) - 1 : Math.floor(overall);
        boolean turned = direction.startsWith("alternate") && iteration % 2 == 1;
        return turned != direction.endsWith("reverse") ? 1 - (overall - iteration) : overall - iteration;
    }
}
