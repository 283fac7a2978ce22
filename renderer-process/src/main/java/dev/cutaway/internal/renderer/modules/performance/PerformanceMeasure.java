package dev.cutaway.internal.renderer.modules.performance;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNumber;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsString;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.Optional;
import java.util.stream.Stream;

/** A span that a page has <a href="https://w3c.github.io/user-timing/#performancemeasure">named</a>. */
@WebInterface("PerformanceMeasure")
final class PerformanceMeasure extends PerformanceEntry {
    static final String TYPE = "measure";

    private final JsValue detail;

    private PerformanceMeasure(String name, double start, double end, JsValue detail) {
        super(name, TYPE, start, end - start);
        this.detail = detail;
    }

    // https://w3c.github.io/user-timing/#measure-method
    static PerformanceMeasure of(
            GlobalScope scope, String name, Optional<JsValue> startOrOptions, Optional<JsValue> endMark) {
        Dictionary options = startOrOptions
                .filter(JsObject.class::isInstance)
                .map(Dictionary::of)
                .orElse(Dictionary.EMPTY);
        long given = Stream.of("start", "end", "duration")
                .flatMap(member -> options.value(member).stream())
                .count();
        if (given > 0 || options.value("detail").isPresent()) {
            if (endMark.isPresent()
                    || given == 3
                    || options.value("start").or(() -> options.value("end")).isEmpty()) {
                throw JsError.type(
                        "The options need a start or an end, at most two of start, end and duration, and no end mark beside them.");
            }
        }
        Optional<Double> start = options.value("start")
                .or(() -> startOrOptions.filter(JsString.class::isInstance))
                .map(mark -> timeOf(scope, mark));
        Optional<Double> duration = options.value("duration").map(JsValue::toNumber);
        double end = endMark.or(() -> options.value("end"))
                .map(mark -> timeOf(scope, mark))
                .orElseGet(() -> duration.isPresent() ? start.orElseThrow() + duration.get() : scope.now());
        return new PerformanceMeasure(
                name,
                start.orElse(duration.isPresent() ? end - duration.get() : 0),
                end,
                PerformanceMark.detailOf(scope, options));
    }

    // https://w3c.github.io/user-timing/#convert-a-mark-to-a-timestamp
    private static double timeOf(GlobalScope scope, JsValue markOrTime) {
        if (markOrTime instanceof JsNumber time) {
            if (time.value() < 0) {
                throw JsError.type("A measure cannot have a negative time stamp.");
            }
            return time.value();
        }
        String name = markOrTime.toText();
        LegacyTiming timing = new LegacyTiming(scope);
        Optional<Double> stage = timing.named(name).filter(unused -> scope instanceof Window);
        if (stage.isPresent()) {
            if (stage.get() == 0) {
                throw new DomException(
                        "InvalidAccessError", "'" + name + "' has not happened, or is hidden from this origin.");
            }
            return stage.get() - timing.navigationStart();
        }
        return Timeline.of(scope).entries().stream()
                .filter(entry ->
                        entry instanceof PerformanceMark && entry.name().equals(name))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> DomException.syntax("The mark '" + name + "' does not exist."))
                .startTime();
    }

    @Getter
    JsValue detail() {
        return detail;
    }
}
