package dev.cutaway.internal.renderer.rendering.compositor;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.renderer.rendering.css.DrivenTime;
import dev.cutaway.internal.renderer.rendering.css.Playhead;
import dev.cutaway.internal.renderer.rendering.paint.ElementId;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * All that the compositor needs to go on with an animation that a scroller or a worklet drives.
 *
 * @param scroll empty if the timeline is the clock
 * @param playhead turns the timeline's time into the animation's
 * @param effects each with its time as the main thread knows it
 * @param revision goes up when an animator has to run again although its time stands still
 */
public record CompositedAnimation(
        Optional<ScrollRange> scroll, Playhead playhead, Map<DrivenTime, Double> effects, Driver driver, int revision) {
    /** A scroller's way from 0 to {@code most} pixels is the time from 0 to {@code duration}. */
    public record ScrollRange(ElementId scroller, boolean vertical, double most, double duration) {
        /** NaN if there is nothing to scroll. */
        public double timeAt(Point offset) {
            return most > 0 ? Math.min(1, (vertical ? offset.y() : offset.x()) / most) * duration : Double.NaN;
        }
    }

    /** What makes the effects' times of the animation's. */
    public sealed interface Driver {}

    /** The animation's time from 0 to {@code whole} is the effect's from 0 to {@code end}. */
    public record Proportional(double whole, double end, boolean fillsForwards) implements Driver {
        /** An effect is still active at the very end, so it is given a fill that counts only there, unless it had one. */
        public double effectTime(double time) {
            return time > whole && !fillsForwards ? Double.NaN : time / whole * end;
        }
    }

    /** A page's script, on a thread of its own. */
    public non-sealed interface Animator extends Driver {
        String name();

        /** Returns at once. The answer comes on the animator's thread, or never. */
        void animate(double time, Consumer<Map<DrivenTime, Double>> answer);
    }
}
