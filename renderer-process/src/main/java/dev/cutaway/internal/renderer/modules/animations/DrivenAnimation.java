package dev.cutaway.internal.renderer.modules.animations;

import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.html.DocumentLoad;
import dev.cutaway.internal.renderer.rendering.compositor.CompositedAnimation;
import dev.cutaway.internal.renderer.rendering.css.DrivenTime;
import dev.cutaway.internal.renderer.rendering.css.Playhead;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.css.Shorthands;
import dev.cutaway.internal.renderer.rendering.style.ScriptedEffect;
import dev.cutaway.internal.renderer.rendering.view.DrivenAnimations;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import dev.cutaway.internal.renderer.rendering.view.Trigger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An animation whose effects get their time from a scroller or a worklet. The compositor plays it, and this follows. */
abstract class DrivenAnimation extends Animation implements DrivenAnimations.Member {
    /** Empty if the timeline is the document's. */
    final Optional<ScrollTimeline> scroll;

    private final Map<AnimationEffect, DrivenTime> times = new LinkedHashMap<>();
    private final List<Runnable> withdrawals = new ArrayList<>();
    private Optional<CompositedAnimation.ScrollRange> range = Optional.empty();
    private int revision;

    DrivenAnimation(DocumentTimeline timeline, Optional<ScrollTimeline> scroll, @Nullable KeyframeEffect effect) {
        super(timeline, effect);
        this.scroll = scroll;
    }

    abstract List<KeyframeEffect> effects();

    abstract CompositedAnimation.Driver driver();

    /** Its time, its state or its effects may have changed. */
    abstract void follow();

    @Override
    final AnimationTimeline timeline() {
        return scroll.isPresent() ? scroll.get() : timeline;
    }

    @Override
    final double clock() {
        return scroll.map(source -> source.time(Trigger.BROWSER))
                .map(time -> time.isNaN() ? 0 : time)
                .orElseGet(timeline::clock);
    }

    /** NaN while the timeline has no time. */
    final double timeIfActive() {
        return playhead.at(scroll.map(source -> source.time(Trigger.BROWSER)).orElseGet(timeline::clock));
    }

    @Override
    final @Nullable Object currentTime() {
        return state == State.IDLE || scroll.isEmpty()
                ? super.currentTime()
                : scroll.get().expose(timeIfActive());
    }

    @Override
    final void setCurrentTime(JsValue time) {
        if (!time.isNullish() && scroll.filter(ScrollTimeline::countsPercent).isPresent()) {
            scope.notSimulated("seeking in an animation on a scroll timeline");
        } else {
            super.setCurrentTime(time);
        }
    }

    @Override
    final @Nullable Object startTime() {
        if (scroll.isEmpty() || state == State.IDLE || state == State.PAUSED) {
            return super.startTime();
        }
        return scroll.get().expose(playhead.since() - (rate == 0 ? 0 : playhead.position() / rate));
    }

    /** On a scroll timeline it joins the scroller where that is. */
    @Override
    void play() {
        playhead = scroll.map(source -> new Playhead(0, rate < 0 ? source.whole() : 0, 0))
                .orElseGet(() -> new Playhead(clock(), time(), 0));
        state = State.RUNNING;
        settle(true);
    }

    @Override
    final void settle(boolean didSeek) {
        boolean runs = state == State.RUNNING || state == State.FINISHED;
        playhead = state == State.IDLE
                ? new Playhead(0, 0, 0)
                : new Playhead(playhead.since(), playhead.position(), runs ? rate : 0);
        revision++;
        follow();
        show();
    }

    @Override
    final boolean isRelevant() {
        return state != State.IDLE;
    }

    @Override
    final Optional<Double> localTimeOf(AnimationEffect own) {
        return Optional.of(timeOf(own).value()).filter(time -> !time.isNaN());
    }

    final DrivenTime timeOf(AnimationEffect own) {
        return times.computeIfAbsent(own, unused -> new DrivenTime());
    }

    /** Only what the compositor cannot animate asks for a frame of the main thread. */
    final void setTime(KeyframeEffect own, double time) {
        Element target = own.target();
        if (timeOf(own).set(time) && target != null) {
            boolean composited = own.frames.stream()
                    .flatMap(frame -> frame.declarations().stream())
                    .flatMap(declaration -> Shorthands.longhands(declaration.name()).stream())
                    .allMatch(Property::isComposited);
            FrameView.of(target.document()).ifPresent(view -> view.didSetAnimationTime(target, composited));
        }
    }

    @Override
    public final void tick() {
        Optional<CompositedAnimation.ScrollRange> before = range;
        range = scroll.map(ScrollTimeline::range);
        if (!range.equals(before)) {
            view().ifPresent(view -> view.driven().update(this));
        }
        if (range.filter(known -> known.most() <= 0).isPresent()
                && DocumentLoad.of(timeline.document).readyState() == DocumentLoad.ReadyState.COMPLETE) {
            scroll.orElseThrow().explainInactive();
        }
        follow();
    }

    @Override
    public final CompositedAnimation forCompositor() {
        Map<DrivenTime, Double> known = new HashMap<>();
        effects().forEach(own -> known.put(timeOf(own), timeOf(own).value()));
        return new CompositedAnimation(scroll.map(ScrollTimeline::range), playhead, known, driver(), revision);
    }

    @Override
    final void show() {
        withdrawals.forEach(Runnable::run);
        withdrawals.clear();
        timeline.relevant.remove(this);
        if (state == State.IDLE) {
            return;
        }
        timeline.relevant.add(this);
        for (KeyframeEffect own : effects()) {
            Element target = own.target();
            if (target != null && !own.isForPseudoElement) {
                ScriptedEffect shown = new ScriptedEffect(
                        order, own.frames, own.easing, timingOf(own).movedBy(Playhead.of(timeOf(own))));
                FrameView.of(target.document()).ifPresent(view -> {
                    view.play(target, shown);
                    withdrawals.add(() -> view.stop(target, shown));
                });
            }
        }
        view().ifPresent(view -> {
            view.driven().update(this);
            withdrawals.add(() -> view.driven().remove(this));
        });
    }

    private Optional<FrameView> view() {
        return FrameView.of(target().map(Element::document).orElse(timeline.document));
    }
}
