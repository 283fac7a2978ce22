package dev.cutaway.internal.renderer.css;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One property's value over time. The main thread and the compositor sample the same curve with the same clock, so
 * they agree without talking.
 *
 * @param stops in order, from offset 0 to offset 1
 */
public record Curve(Property property, List<Stop> stops, Value easing, Timing timing) {
    public record Stop(double offset, Value value) {}

    /** Null while the animation has no effect. */
    public @Nullable Value valueAt(double now) {
        double progress = timing.progressAt(now);
        if (Double.isNaN(progress)) {
            return null;
        }
        int next = 1;
        while (next < stops.size() - 1 && stops.get(next).offset <= progress) {
            next++;
        }
        Stop from = stops.get(next - 1);
        Stop to = stops.get(next);
        double eased = Easing.apply(easing, (progress - from.offset) / (to.offset - from.offset));
        Value between = Interpolation.between(from.value, to.value, eased);
        return between != null ? between : eased < 0.5 ? from.value : to.value;
    }
}
