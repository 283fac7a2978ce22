package dev.cutaway.internal.renderer.modules.view;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.rendering.css.Component;
import dev.cutaway.internal.renderer.rendering.css.CssParser;
import dev.cutaway.internal.renderer.rendering.css.Declaration;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.css.StyleSheet;
import dev.cutaway.internal.renderer.rendering.css.Timing;
import dev.cutaway.internal.renderer.rendering.css.Units;
import dev.cutaway.internal.renderer.rendering.css.Value;
import dev.cutaway.internal.renderer.rendering.style.ScriptedEffect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the arguments of <a href="https://drafts.csswg.org/web-animations-1/#dom-animatable-animate">{@code animate}</a>. */
@PartialInterface(Element.class)
final class ElementAnimate {
    /** Each with the value that has no effect. */
    private static final List<String> SKIPPED_OPTIONS = List.of(
            "composite=replace",
            "endDelay=0",
            "iterationComposite=replace",
            "iterationStart=0",
            "pseudoElement=",
            "timeline=");

    private ElementAnimate() {}

    @Operation
    static Animation animate(Element self, JsValue keyframes, Optional<JsValue> given) {
        GlobalScope scope = self.document().scope();
        Dictionary options =
                given.filter(JsObject.class::isInstance).map(Dictionary::of).orElse(Dictionary.EMPTY);
        double duration = given.filter(value -> !value.isNullish() && !(value instanceof JsObject))
                .or(() -> options.value("duration"))
                .filter(value -> !value.toText().equals("auto"))
                .map(JsValue::toNumber)
                .orElse(0.0);
        double iterations = options.number("iterations", 1);
        double delay = options.number("delay", 0);
        if (!(duration >= 0 && iterations >= 0 && Double.isFinite(delay))) {
            throw JsError.type("duration and iterations must not be negative, and delay must be finite.");
        }
        String easing = options.string("easing").orElse("linear");
        if (!(Property.ANIMATION_TIMING_FUNCTION.compute(Component.parse(easing), Units.ANY)
                instanceof Value.Series easings)) {
            throw JsError.type("'%s' is not a valid value for easing.".formatted(easing));
        }

        List<String> skipped = new ArrayList<>();
        for (String harmless : SKIPPED_OPTIONS) {
            String option = harmless.substring(0, harmless.indexOf('='));
            if (options.string(option)
                    .filter(value -> !harmless.equals(option + "=" + value))
                    .isPresent()) {
                skipped.add(option);
            }
        }
        List<StyleSheet.Keyframe> frames = !(keyframes instanceof JsObject object)
                ? List.of()
                : object.isIterable() ? listed(object.toList(), skipped) : byProperty(object, skipped);
        skipped.stream().distinct().forEach(what -> scope.notSimulated(what + " in Element.animate"));
        Timing timing = new Timing(
                Animation.now(scope) + delay,
                iterations == 0 ? 0 : duration,
                iterations,
                options.string("direction").orElse("normal"),
                options.string("fill").filter(fill -> !fill.equals("auto")).orElse("none"));
        return new Animation(self, new ScriptedEffect(frames, easings.at(0), timing));
    }

    /** As in {@code [{opacity: 0}, {opacity: 1}]}. */
    private static List<StyleSheet.Keyframe> listed(List<JsValue> given, List<String> skipped) {
        double[] offsets = offsets(given.stream()
                .mapToDouble(frame -> Dictionary.of(frame)
                        .value("offset")
                        .filter(offset -> !offset.isNullish())
                        .map(JsValue::toNumber)
                        .orElse(Double.NaN))
                .toArray());
        List<StyleSheet.Keyframe> frames = new ArrayList<>();
        for (int i = 0; i < offsets.length; i++) {
            List<Declaration> declarations = new ArrayList<>();
            if (given.get(i) instanceof JsObject frame) {
                frame.keys().stream()
                        .filter(key -> !key.equals("offset"))
                        .forEach(key -> declarations.addAll(parse(key, frame.get(key), skipped)));
            }
            frames.add(new StyleSheet.Keyframe(offsets[i], declarations));
        }
        return frames;
    }

    /** As in {@code {opacity: [0, 1]}}. */
    private static List<StyleSheet.Keyframe> byProperty(JsObject given, List<String> skipped) {
        List<StyleSheet.Keyframe> frames = new ArrayList<>();
        for (String key : given.keys()) {
            JsValue value = given.get(key);
            List<JsValue> values = value instanceof JsObject list && list.isIterable() ? list.toList() : List.of(value);
            double[] offsets =
                    offsets(values.stream().mapToDouble(unused -> Double.NaN).toArray());
            for (int i = 0; i < offsets.length; i++) {
                frames.add(new StyleSheet.Keyframe(offsets[i], parse(key, values.get(i), skipped)));
            }
        }
        return frames;
    }

    // https://drafts.csswg.org/web-animations-1/#compute-missing-keyframe-offsets
    private static double[] offsets(double[] offsets) {
        int last = offsets.length - 1;
        if (last >= 0 && Double.isNaN(offsets[last])) {
            offsets[last] = 1;
        }
        if (last > 0 && Double.isNaN(offsets[0])) {
            offsets[0] = 0;
        }
        int known = 0;
        for (int i = 0; i <= last; i++) {
            if (!Double.isNaN(offsets[i])) {
                if (offsets[i] < 0 || offsets[i] > 1 || offsets[i] < offsets[known]) {
                    throw JsError.type("Offsets must be in order, from 0 to 1.");
                }
                for (int between = known + 1; between < i; between++) {
                    offsets[between] = offsets[known] + (offsets[i] - offsets[known]) * (between - known) / (i - known);
                }
                known = i;
            }
        }
        return offsets;
    }

    private static List<Declaration> parse(String key, JsValue value, List<String> skipped) {
        return CssParser.parseDeclarations(CssStyleDeclaration.dashed(key) + ":" + value.toText(), skipped);
    }
}
