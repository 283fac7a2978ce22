package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.renderer.rendering.css.Curve;
import dev.cutaway.internal.renderer.rendering.css.Declaration;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.css.Shorthands;
import dev.cutaway.internal.renderer.rendering.css.StyleSheet.Keyframe;
import dev.cutaway.internal.renderer.rendering.css.Timing;
import dev.cutaway.internal.renderer.rendering.css.Value;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The keyframes of one animation, and how it plays them. */
record Track(List<Keyframe> frames, Value easing, boolean easesWhole, Timing timing) {
    /** A property that has no keyframe at an end takes its value there from {@code style}. */
    List<Curve> curves(ComputedStyle style, ElementAnimations.Keyframes keyframes) {
        Map<Property, TreeMap<Double, Value>> stops = new EnumMap<>(Property.class);
        for (Keyframe frame : frames) {
            ComputedStyle computed = keyframes.compute().apply(frame.declarations());
            for (Declaration declaration : frame.declarations()) {
                for (Property property : Shorthands.longhands(declaration.name())) {
                    stops.computeIfAbsent(
                                    property,
                                    unused -> new TreeMap<>(Map.of(0.0, style.get(property), 1.0, style.get(property))))
                            .put(frame.offset(), computed.get(property));
                }
            }
        }
        List<Curve> curves = new ArrayList<>();
        stops.forEach((property, values) -> curves.add(new Curve(
                property,
                values.entrySet().stream()
                        .map(stop -> new Curve.Stop(stop.getKey(), stop.getValue()))
                        .toList(),
                easing,
                easesWhole,
                timing)));
        return curves;
    }
}
