package dev.cutaway.internal.renderer.modules.animations;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.rendering.css.Component;
import dev.cutaway.internal.renderer.rendering.css.Easing;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.css.Timing;
import dev.cutaway.internal.renderer.rendering.css.Units;
import dev.cutaway.internal.renderer.rendering.css.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** <a href="https://drafts.csswg.org/web-animations-1/#the-animationeffect-interface">The timing</a> of an effect, counted from its animation's start. */
@WebInterface("AnimationEffect")
abstract class AnimationEffect extends PlatformObject {
    /** Each with the value that has no effect. */
    private static final List<String> SKIPPED_OPTIONS = List.of(
            "composite=replace",
            "iterationComposite=replace",
            "iterationStart=0",
            "timeline=",
            "rangeStart=normal",
            "rangeEnd=normal");

    final GlobalScope scope;
    Timing timing = new Timing(0, 0, 1, "normal", "auto");
    Value easing = parseEasing("linear");

    @Nullable
    Animation animation;

    /** Such an effect takes its time, and is not drawn. */
    boolean isForPseudoElement;

    private double endDelay;

    AnimationEffect(GlobalScope scope) {
        this.scope = scope;
    }

    /** Takes a duration, or a dictionary. */
    final void configure(Optional<JsValue> given) {
        if (given.isPresent() && !given.get().isNullish()) {
            Dictionary options = given.get() instanceof JsObject ? Dictionary.of(given.get()) : Dictionary.EMPTY;
            update(options, given.get() instanceof JsObject ? options.value("duration") : given);
        }
    }

    @Operation
    final void updateTiming(Dictionary options) {
        update(options, options.value("duration"));
        changed();
    }

    private void update(Dictionary options, Optional<JsValue> givenDuration) {
        double duration = givenDuration
                .map(value -> value.toText().equals("auto") ? 0 : value.toNumber())
                .orElse(timing.duration());
        double iterations = options.number("iterations", timing.iterations());
        double delay = options.number("delay", timing.start());
        double nextEndDelay = options.number("endDelay", endDelay);
        if (!(duration >= 0 && iterations >= 0 && Double.isFinite(delay + nextEndDelay))) {
            throw JsError.type("duration and iterations must not be negative, and delay must be finite.");
        }
        easing = options.string("easing").map(AnimationEffect::parseEasing).orElse(easing);
        endDelay = nextEndDelay;
        timing = new Timing(
                delay,
                duration,
                iterations,
                options.string("direction").orElse(timing.direction()),
                options.string("fill").orElse(timing.fill()));
        if (options.value("pseudoElement").filter(value -> !value.isNullish()).isPresent()) {
            isForPseudoElement = true;
            scope.notDrawn("pseudoElement in a script's animation");
        }
        for (String harmless : SKIPPED_OPTIONS) {
            String option = harmless.substring(0, harmless.indexOf('='));
            options.value(option)
                    .filter(value -> !value.isNullish() && !harmless.equals(option + "=" + value.toText()))
                    .filter(value -> value.unwrap(AnimationTimeline.class).isEmpty())
                    .ifPresent(value -> scope.notSimulated(option + " in a script's animation"));
        }
    }

    private static Value parseEasing(String text) {
        if (Property.ANIMATION_TIMING_FUNCTION.compute(Component.parse(text), Units.ANY)
                instanceof Value.Series easings) {
            return easings.at(0);
        }
        throw JsError.type("'%s' is not a valid value for easing.".formatted(text));
    }

    final void changed() {
        if (animation != null) {
            animation.update(false);
        }
    }

    final double endTime() {
        return Math.max(0, timing.end() + endDelay);
    }

    @Operation
    final Map<String, Object> getTiming() {
        return new TreeMap<>(Map.of(
                "delay",
                timing.start(),
                "direction",
                timing.direction(),
                "duration",
                timing.duration(),
                "easing",
                easing.css(),
                "endDelay",
                endDelay,
                "fill",
                timing.fill(),
                "iterationStart",
                0,
                "iterations",
                timing.iterations()));
    }

    @Operation
    final Map<String, Object> getComputedTiming() {
        return computedAt(
                animation == null ? timing : animation.timingOf(this),
                easing,
                getTiming(),
                Optional.ofNullable(animation).flatMap(playing -> playing.localTimeOf(this)));
    }

    /** Touches no effect, so a worklet's thread may call it too. */
    static Map<String, Object> computedAt(
            Timing timing, Value easing, Map<String, Object> given, Optional<Double> time) {
        Optional<Double> progress = time.map(timing::progressAt).filter(share -> !share.isNaN());
        Map<String, Object> computed = new TreeMap<>(given);
        computed.put("fill", timing.fill().replace("auto", "none"));
        computed.put("activeDuration", timing.end() - timing.start());
        computed.put("endTime", Math.max(0, timing.end() + (double) given.getOrDefault("endDelay", 0.0)));
        computed.put("localTime", time);
        computed.put("progress", progress.map(share -> Easing.apply(easing, share)));
        computed.put(
                "currentIteration",
                progress.flatMap(share -> time)
                        .map(at -> Math.max(
                                0,
                                at >= timing.end()
                                        ? Math.ceil(timing.iterations()) - 1
                                        : Math.floor((at - timing.start())
                                                / Math.max(timing.duration(), Double.MIN_NORMAL)))));
        return computed;
    }
}
