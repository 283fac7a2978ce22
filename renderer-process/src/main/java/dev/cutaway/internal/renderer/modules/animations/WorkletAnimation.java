package dev.cutaway.internal.renderer.modules.animations;

import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.clone.StructuredClone;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.DocumentScope;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.modules.worklet.AnimationWorklet;
import dev.cutaway.internal.renderer.modules.worklet.WorkletThread;
import dev.cutaway.internal.renderer.rendering.compositor.CompositedAnimation;
import dev.cutaway.internal.renderer.rendering.css.DrivenTime;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An <a href="https://drafts.css-houdini.org/css-animationworklet-1/#worklet-animation-desc">animation</a> whose effects' times an animator sets. */
@WebInterface("WorkletAnimation")
final class WorkletAnimation extends DrivenAnimation {
    private final String animatorName;
    private final List<KeyframeEffect> effects;
    private final byte[] options;
    private final WorkletThread thread;

    /** Each run from idle gets a new one. */
    private @Nullable RemoteAnimator animator;

    private List<EffectCopy> described = List.of();

    private WorkletAnimation(
            Document document,
            String name,
            List<KeyframeEffect> effects,
            Optional<ScrollTimeline> scroll,
            byte[] options,
            WorkletThread thread) {
        super(DocumentTimeline.of(document), scroll, effects.get(0));
        this.animatorName = name;
        this.effects = effects;
        this.options = options;
        this.thread = thread;
        effects.forEach(own -> own.animation = this);
    }

    @Constructor
    static WorkletAnimation create(
            @Current DocumentScope window,
            String name,
            Optional<JsValue> given,
            Optional<AnimationTimeline> timeline,
            Optional<JsValue> options) {
        List<KeyframeEffect> effects = given
                .filter(value -> !value.isNullish())
                .map(value ->
                        value.unwrap(KeyframeEffect.class).isPresent() ? List.of(value) : Conversions.toList(value))
                .orElse(List.of())
                .stream()
                .flatMap(each -> each.unwrap(KeyframeEffect.class).stream())
                .toList();
        if (effects.isEmpty()) {
            throw new DomException("NotSupportedError", "Effects array must be non-empty");
        }
        if (effects.stream()
                        .map(KeyframeEffect::target)
                        .filter(Objects::nonNull)
                        .flatMap(target -> FrameView.of(target.document()).stream())
                        .map(FrameView::widget)
                        .distinct()
                        .count()
                > 1) {
            window.document().scope().notSimulated("one WorkletAnimation for elements of several windows");
            throw new DomException("NotSupportedError", "All effects must target elements that one compositor draws");
        }
        GlobalScope scope = window.document().scope();
        WorkletThread thread = AnimationWorklet.of(scope)
                .threadOf(name)
                .orElseThrow(() ->
                        DomException.invalidState("The animator '%s' has not yet been registered.".formatted(name)));
        byte[] cloned = StructuredClone.serialize(scope.realm(), options.orElse(JsNullish.UNDEFINED))
                .bytes();
        return new WorkletAnimation(
                timeline.orElse(null) instanceof DocumentTimeline own ? own.document : window.document(),
                name,
                effects,
                timeline.filter(ScrollTimeline.class::isInstance).map(ScrollTimeline.class::cast),
                cloned,
                thread);
    }

    @Getter
    String animatorName() {
        return animatorName;
    }

    @Override
    List<KeyframeEffect> effects() {
        return effects;
    }

    @Override
    void play() {
        if (effects.stream().anyMatch(own -> own.frames.isEmpty())) {
            throw DomException.invalidState("An effect of the animation has no keyframes.");
        }
        super.play();
    }

    /** Only the animator knows when it is done. */
    @Override
    double end() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    CompositedAnimation.Driver driver() {
        return Objects.requireNonNull(animator);
    }

    @Override
    void follow() {
        if (state == State.IDLE) {
            animator = null;
            described = List.of();
            effects.forEach(own -> setTime(own, Double.NaN));
            return;
        }
        if (animator == null) {
            animator = new RemoteAnimator(scope, thread, animatorName, options, this::didAnimate);
        }
        List<EffectCopy> latest = effects.stream()
                .map(own -> new EffectCopy(timeOf(own), own.timing, own.easing, own.getTiming()))
                .toList();
        if (!latest.equals(described)) {
            described = latest;
            animator.describe(latest);
        }
    }

    private void didAnimate(RemoteAnimator sender, Map<DrivenTime, Double> times) {
        if (sender == animator) {
            effects.forEach(own -> setTime(own, times.getOrDefault(timeOf(own), Double.NaN)));
        }
    }
}
