package dev.cutaway.internal.renderer.core.scope;

import dev.cutaway.internal.renderer.bindings.Callback;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.ThrownValue;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.Static;
import dev.cutaway.internal.renderer.core.events.AbortSignal;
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
