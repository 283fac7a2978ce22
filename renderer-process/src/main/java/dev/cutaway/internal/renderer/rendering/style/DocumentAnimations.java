package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.rendering.css.Curve;
import dev.cutaway.internal.renderer.rendering.css.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The transitions and animations of all of a document's elements. */
final class DocumentAnimations {
    private final Map<Element, ElementAnimations> running = new LinkedHashMap<>();
    private final List<AnimationMilestone> cancellations = new ArrayList<>();
    private final Map<Element, List<ScriptedEffect>> scripted = new HashMap<>();
    private double sampledAt;

    void play(Element element, ScriptedEffect effect) {
        scripted.computeIfAbsent(element, unused -> new ArrayList<>()).add(effect);
    }

    void stop(Element element, ScriptedEffect effect) {
        scripted.computeIfPresent(element, (unused, effects) -> {
            effects.remove(effect);
            return effects.isEmpty() ? null : effects;
        });
    }

    /** Moves on to that time, and returns the elements that are animated. */
    Set<Element> sampleAt(double now) {
        sampledAt = now;
        return running.keySet();
    }

    boolean areStale(double now) {
        return now != sampledAt && !running.isEmpty();
    }

    /** Starts and ends the element's animations as its new style says. {@code earlier} is null if it was not rendered. */
    void update(
            Element element,
            @Nullable ComputedStyle earlier,
            ComputedStyle base,
            Supplier<ElementAnimations.Keyframes> source) {
        if ((ElementAnimations.areDeclared(base) || scripted.containsKey(element))
                && !base.display().equals("none")) {
            ElementAnimations.Keyframes keyframes = source.get();
            ElementAnimations own =
                    running.computeIfAbsent(element, unused -> new ElementAnimations(element, cancellations::add));
            own.update(earlier, base, keyframes, sampledAt);
            own.setScripted(scripted.getOrDefault(element, List.of()), base, keyframes);
        } else {
            cancel(element);
        }
    }

    void cancelWhere(Predicate<Element> isGone) {
        running.keySet().stream().filter(isGone).toList().forEach(this::cancel);
    }

    private void cancel(Element element) {
        ElementAnimations own = running.remove(element);
        if (own != null) {
            own.cancelAll(sampledAt);
        }
    }

    ComputedStyle applyTo(Element element, ComputedStyle base) {
        ElementAnimations own = running.get(element);
        return own == null ? base : own.applyTo(base, sampledAt);
    }

    List<StyledAnimation> styled() {
        return running.values().stream().flatMap(ElementAnimations::styled).toList();
    }

    List<Curve> compositedCurves(Element element) {
        ElementAnimations own = running.get(element);
        return own == null
                ? List.of()
                : own.curves().stream()
                        .filter(curve -> curve.property().isComposited())
                        .toList();
    }

    boolean wantsLayer(Element element, ComputedStyle base) {
        return !SvgHints.isInsideSvg(element)
                && (base.willChange(Property.TRANSFORM)
                        || base.willChange(Property.OPACITY)
                        || !compositedCurves(element).isEmpty());
    }

    double nextFrameTime(double now) {
        double next = cancellations.isEmpty() ? Double.POSITIVE_INFINITY : now;
        for (ElementAnimations own : running.values()) {
            next = Math.min(next, own.nextFrameTime(now));
        }
        return next;
    }

    List<AnimationMilestone> takeMilestones(double now) {
        List<AnimationMilestone> milestones = new ArrayList<>(cancellations);
        cancellations.clear();
        running.values().forEach(own -> own.takeEvents(now, milestones));
        return milestones;
    }
}
