package dev.cutaway.internal.renderer.core.scope;

import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.ScriptSource;
import dev.cutaway.internal.renderer.bindings.SourcePosition;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs the scripts of a scenario's own steps, and tells their exceptions from those of the page. */
final class EvalSteps {
    private static final String SOURCE = "eval step";
    private static final int LONGEST_MESSAGE = 1000;

    private final GlobalScope scope;
    private @Nullable JsValue lastResult;

    EvalSteps(GlobalScope scope) {
        this.scope = scope;
    }

    void run(String script) {
        scope.realm().runReporting(() -> {
            try {
                lastResult = scope.realm().evaluate(new ScriptSource(script, SOURCE));
                return lastResult;
            } catch (ScriptException thrown) {
                warn("Uncaught " + thrown.description());
                throw thrown;
            }
        });
    }

    /** A callback that a step left behind may throw later. */
    void didPrintUncaught(String message, Optional<SourcePosition> position) {
        if (position.isPresent() && position.get().url().equals(SOURCE)) {
            warn(message);
        }
    }

    void didPrintRejection(String message, JsObject promise, Optional<SourcePosition> origin) {
        if (promise.equals(lastResult)) {
            warn(message);
        } else {
            didPrintUncaught(message, origin);
        }
    }

    private void warn(String message) {
        scope.tracer().warning("eval-threw", message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
    }
}
