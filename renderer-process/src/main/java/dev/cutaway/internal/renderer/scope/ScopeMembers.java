package dev.cutaway.internal.renderer.scope;

import dev.cutaway.internal.renderer.events.AbortSignal;
import dev.cutaway.internal.renderer.script.Callback;
import dev.cutaway.internal.renderer.script.DomException;
import dev.cutaway.internal.renderer.script.JsNullish;
import dev.cutaway.internal.renderer.script.JsValue;
import dev.cutaway.internal.renderer.script.ThrownValue;
import dev.cutaway.internal.renderer.script.idl.Current;
import dev.cutaway.internal.renderer.script.idl.Operation;
import dev.cutaway.internal.renderer.script.idl.PartialInterface;
import dev.cutaway.internal.renderer.script.idl.Static;
import java.time.Duration;

/** The event loop's own members of <a href="https://html.spec.whatwg.org/#windoworworkerglobalscope-mixin">every global object</a>. */
@PartialInterface(GlobalScope.class)
final class ScopeMembers {
    private ScopeMembers() {}

    @Operation
    static void queueMicrotask(GlobalScope scope, Callback callback) {
        scope.realm().queueMicrotask(() -> callback.call(JsNullish.UNDEFINED));
    }

    @Operation
    static void reportError(GlobalScope scope, JsValue error) {
        scope.reportException(new ThrownValue(error));
    }

    /** The one part of a signal that needs a scope's timers. */
    @PartialInterface(AbortSignal.class)
    static final class OfAbortSignal {
        private OfAbortSignal() {}

        @Static
        @Operation
        static AbortSignal timeout(@Current GlobalScope scope, int millis) {
            AbortSignal signal = new AbortSignal();
            scope.postDelayed(
                    Duration.ofMillis(Integer.toUnsignedLong(millis)),
                    () -> signal.abort(new DomException("TimeoutError", "signal timed out").toJs(scope.realm())));
            return signal;
        }
    }
}
