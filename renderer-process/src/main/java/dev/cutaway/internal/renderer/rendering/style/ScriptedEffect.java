package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.renderer.rendering.css.StyleSheet;
import dev.cutaway.internal.renderer.rendering.css.Timing;
import dev.cutaway.internal.renderer.rendering.css.Value;
import java.util.List;

/** What {@code element.animate} makes of an element. Two are the same only if they are one. */
public final class ScriptedEffect {
    final List<StyleSheet.Keyframe> frames;
    final Value easing;
    final Timing timing;

    public ScriptedEffect(List<StyleSheet.Keyframe> frames, Value easing, Timing timing) {
        this.frames = frames;
        this.easing = easing;
        this.timing = timing;
    }

    public Timing timing() {
        return timing;
    }

    /** The same effect, shifted so that it has ended by then. */
    public ScriptedEffect endingAt(double time) {
        double start = Math.floor(time - (timing.end() - timing.start()));
        return new ScriptedEffect(
                frames,
                easing,
                new Timing(start, timing.duration(), timing.iterations(), timing.direction(), timing.fill()));
    }
}
