package dev.cutaway.internal.renderer.core.scope;

import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.SourcePosition;
import dev.cutaway.internal.renderer.bindings.ThrownValue;
import dev.cutaway.internal.renderer.core.events.ErrorEvent;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.core.events.PromiseRejectionEvent;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** <a href="https://html.spec.whatwg.org/#report-an-exception">Reports</a> what no script caught: to the page, then to the console. */
final class ErrorReporter {
    private static final SourcePosition NOWHERE = new SourcePosition("", 0, 0);

    private final GlobalScope scope;
    private final EvalSteps evalSteps;
    private final Set<String> mutedScripts = new HashSet<>();
    private final Map<JsObject, JsValue> reportedRejections = new HashMap<>();
    private boolean reporting;

    ErrorReporter(GlobalScope scope, EvalSteps evalSteps) {
        this.scope = scope;
        this.evalSteps = evalSteps;
    }

    void mute(String scriptUrl) {
        mutedScripts.add(scriptUrl);
    }

    void report(ScriptException exception) {
        String message = "Uncaught " + exception.description();
        Optional<SourcePosition> position = exception.position().or(scope::scriptPosition);
        if (reporting || dispatch(message, position.orElse(NOWHERE), exception)) {
            print(message, position);
        }
    }

    private void print(String message, Optional<SourcePosition> position) {
        scope.console().print("error", message, position);
        evalSteps.didPrintUncaught(message, position);
        if (message.endsWith("RangeError: " + JsError.STACK_OVERFLOW)) {
            scope.warnOfLimit("a script's calls have nested deeper than its stack allows");
        }
    }

    private boolean dispatch(String message, SourcePosition position, ScriptException exception) {
        reporting = true;
        try {
            return scope.dispatch(
                            mutedScripts.contains(position.url())
                                    ? new ErrorEvent("Script error.", NOWHERE, JsNullish.NULL)
                                    : new ErrorEvent(message, position, exception.toJs(scope.realm())))
                    && scope.escalateError(message, position);
        } finally {
            reporting = false;
        }
    }

    void reportRejection(JsObject promise, ThrownValue reason, BooleanSupplier stillUnhandled) {
        scope.post(() -> {
            if (stillUnhandled.getAsBoolean()
                    && scope.dispatch(new PromiseRejectionEvent(
                            "unhandledrejection", EventInit.CANCELABLE, promise, reason.value()))) {
                String message = "Uncaught (in promise) " + reason.description();
                print(message, scope.scriptPosition());
                evalSteps.didPrintRejection(message, promise, reason.position());
            }
            if (stillUnhandled.getAsBoolean()) {
                reportedRejections.put(promise, reason.value());
            }
        });
    }

    void reportLateHandler(JsObject promise) {
        JsValue reason = reportedRejections.remove(promise);
        if (reason != null) {
            scope.post(() ->
                    scope.dispatch(new PromiseRejectionEvent("rejectionhandled", EventInit.PLAIN, promise, reason)));
        }
    }
}
