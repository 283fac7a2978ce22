package dev.cutaway.internal.renderer.rendering.css;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One property's value over time. The main thread and the compositor sample the same curve with the same clock, so
 * they agree without talking.
 *
 * @param stops in order, from offset 0 to offset 1
 * @param easesWhole whether the easing spans all stops, as in a script's animation, and not each pair of them
 */
public record Curve(Property property, List<Stop> stops, Value easing, boolean easesWhole, Timing timing) {
    public record Stop(double offset, Value value) {}

    /** Null while the animation has no effect. */
    public @Nullable Value valueAt(double now) {
        double progress = timing.progressAt(now);
        if (Double.isNaN(progress)) {
            return null;
        }
        progress = easesWhole ? Easing.apply(easing, progress) : progress;
        int next = 1;
        while (next < stops.size() - 1 && stops.get(next).offset <= progress) {
            next++;
        }
        Stop from = stops.get(next - 1);
        Stop to = stops.get(next);
        double share = (progress - from.offset) / (to.offset - from.offset);
        double eased = easesWhole ? share : Easing.apply(easing, share);
        Value between = Interpolation.between(from.value, to.value, eased);
        return between != null ? between : eased < 0.5 ? from.value : to.value;
    }
}
