package dev.cutaway.internal.renderer.modules.performance;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.clone.StructuredClone;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.List;

/** A moment that a page has <a href="https://w3c.github.io/user-timing/#performancemark">named</a>. */
@WebInterface("PerformanceMark")
final class PerformanceMark extends PerformanceEntry {
    static final String TYPE = "mark";

    private final JsValue detail;

    @Constructor
    PerformanceMark(@Current GlobalScope scope, String name, Dictionary options) {
        super(name, TYPE, options.value("startTime").map(JsValue::toNumber).orElseGet(scope::now), 0);
        if (scope instanceof Window && new LegacyTiming(scope).named(name).isPresent()) {
            throw DomException.syntax(
                    "'" + name + "' is part of the PerformanceTiming interface, and cannot be used as a mark name.");
        }
        if (startTime() < 0) {
            throw JsError.type("'" + name + "' cannot have a negative start time.");
        }
        detail = detailOf(scope, options);
    }

    static JsValue detailOf(GlobalScope scope, Dictionary options) {
        return options.value("detail")
                .flatMap(value -> StructuredClone.deserialize(
                        scope.realm(),
                        StructuredClone.serialize(scope.realm(), value).bytes(),
                        List.of()))
                .orElse(JsNullish.NULL);
    }

    @Getter
    JsValue detail() {
        return detail;
    }
}
