package dev.cutaway.internal.renderer.modules.navigation;

import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.ScriptHost;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.frame.Window;

/** An <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#navigationtransition">intercepted navigation</a> that is under way. */
@WebInterface("NavigationTransition")
final class NavigationTransition extends PlatformObject {
    private final Window window;
    private final HistoryHandling navigationType;
    private final NavigationHistoryEntry from;
    private final NavigationDestination to;
    private final JsPromise committed;
    private final JsPromise finished;

    NavigationTransition(
            Window window, HistoryHandling navigationType, NavigationHistoryEntry from, NavigationDestination to) {
        this.window = window;
        this.navigationType = navigationType;
        this.from = from;
        this.to = to;
        committed = window.realm().newPromise();
        committed.markHandled();
        finished = window.realm().newPromise();
        finished.markHandled();
    }

    @Getter
    HistoryHandling navigationType() {
        return navigationType;
    }

    @Getter
    NavigationHistoryEntry from() {
        return from;
    }

    @Getter
    NavigationDestination to() {
        return to;
    }

    @Getter
    JsPromise committed() {
        return committed;
    }

    @Getter
    JsPromise finished() {
        return finished;
    }

    @Override
    protected ScriptHost relevantScope() {
        return window;
    }
}
