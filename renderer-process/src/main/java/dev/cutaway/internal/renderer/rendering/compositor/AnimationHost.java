package dev.cutaway.internal.renderer.rendering.compositor;

import dev.cutaway.internal.protocol.findings.Problem;
import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.renderer.rendering.compositor.CompositedAnimation.Animator;
import dev.cutaway.internal.renderer.rendering.css.Curve;
import dev.cutaway.internal.renderer.rendering.css.DrivenTime;
import dev.cutaway.internal.renderer.rendering.css.Playhead;
import dev.cutaway.internal.renderer.rendering.css.Timing;
import dev.cutaway.internal.renderer.rendering.paint.EffectValues;
import dev.cutaway.internal.renderer.rendering.paint.ElementId;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.Sequence;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The compositor's side of the animations that scrollers and worklets drive. It needs the main thread for none of them. */
final class AnimationHost {
    private final Map<Animator, Run> runs = new LinkedHashMap<>();
    private List<CompositedAnimation> animations = List.of();

    /** What an animator was last asked, and what it last said. */
    private static final class Run {
        Map<DrivenTime, Double> times = Map.of();
        double asked;
        int revision = -1;
        boolean busy;
        boolean slipped;
    }

    record Slipped(String animator) implements Problem {
        @Override
        public String why() {
            return "the animator %s has not answered by the frame's deadline, so the compositor draws with its last values"
                    .formatted(animator);
        }

        @Override
        public String kind() {
            return "animator-slipped";
        }

        @Override
        public String symptom() {
            return "A worklet's animation stutters or stands still, while the page scrolls on.";
        }

        @Override
        public String fix() {
            return "Keep animate() short: all animators of a document share one thread, and a few milliseconds of each frame.";
        }
    }

    void activate(List<CompositedAnimation> next) {
        animations = next;
        runs.keySet().retainAll(next.stream().map(CompositedAnimation::driver).toList());
        for (CompositedAnimation animation : next) {
            if (animation.driver() instanceof Animator animator) {
                runs.computeIfAbsent(animator, unused -> new Run());
            }
        }
    }

    /** Whether an animator that is free has something to do in the next frame. */
    boolean wantsFrame(Map<ElementId, Point> offsets, double now) {
        return animations.stream().anyMatch(animation -> {
            Run run = runs.get(animation.driver());
            return run != null
                    && !run.busy
                    && (isDue(animation, run, timeOf(animation, offsets, now))
                            || (animation.scroll().isEmpty()
                                    && animation.playhead().rate() != 0));
        });
    }

    /** Asks each free animator whose time has moved. {@code answered} is told whether anything is to be drawn anew. */
    void mutate(Map<ElementId, Point> offsets, double now, Sequence compositor, Consumer<Boolean> answered) {
        for (CompositedAnimation animation : animations) {
            Run run = runs.get(animation.driver());
            double time = timeOf(animation, offsets, now);
            if (run != null && !run.busy && isDue(animation, run, time)) {
                run.busy = true;
                run.asked = time;
                run.revision = animation.revision();
                ((Animator) animation.driver())
                        .animate(
                                time,
                                times -> compositor.post(() -> {
                                    boolean changed = !times.equals(run.times);
                                    run.busy = false;
                                    run.times = times;
                                    answered.accept(changed);
                                }));
            }
        }
    }

    boolean isWaiting() {
        return runs.values().stream().anyMatch(run -> run.busy);
    }

    /** The frame is drawn now, whoever has not answered. */
    void explainSlips(Tracer tracer) {
        runs.forEach((animator, run) -> {
            if (run.busy && !run.slipped) {
                run.slipped = true;
                tracer.decision("AnimationWorklet", new Slipped(animator.name()));
            }
        });
    }

    /** The effects, with the compositor's own time in each driven curve. */
    Map<ElementId, EffectValues> resolve(
            Map<ElementId, EffectValues> effects, Map<ElementId, Point> offsets, double now) {
        if (animations.isEmpty()) {
            return effects;
        }
        Map<DrivenTime, Double> times = new HashMap<>();
        for (CompositedAnimation animation : animations) {
            times.putAll(animation.effects());
            if (animation.driver() instanceof CompositedAnimation.Proportional share) {
                animation
                        .effects()
                        .keySet()
                        .forEach(effect -> times.put(effect, share.effectTime(timeOf(animation, offsets, now))));
            }
        }
        runs.values().forEach(run -> times.putAll(run.times));
        Map<ElementId, EffectValues> resolved = new HashMap<>(effects);
        resolved.replaceAll((element, values) -> new EffectValues(
                values.individualTransforms(),
                values.transform(),
                values.opacity(),
                values.curves().stream().map(curve -> heldAt(curve, times)).toList()));
        return resolved;
    }

    private static Curve heldAt(Curve curve, Map<DrivenTime, Double> times) {
        DrivenTime driven = curve.timing().playhead().driven();
        if (driven == null) {
            return curve;
        }
        Timing held = curve.timing().movedBy(new Playhead(0, times.getOrDefault(driven, Double.NaN), 0));
        return new Curve(curve.property(), curve.stops(), curve.easing(), curve.easesWhole(), held);
    }

    private static boolean isDue(CompositedAnimation animation, Run run, double time) {
        return run.revision != animation.revision() || Double.compare(run.asked, time) != 0;
    }

    private static double timeOf(CompositedAnimation animation, Map<ElementId, Point> offsets, double now) {
        return animation
                .playhead()
                .at(animation
                        .scroll()
                        .map(range -> range.timeAt(offsets.getOrDefault(range.scroller(), Point.ZERO)))
                        .orElse(now));
    }
}
