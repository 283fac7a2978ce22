package dev.cutaway.internal.renderer.modules.navigation;

import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.ScriptHost;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.frame.NavigationAttempt;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#the-navigationdestination-interface">Where</a> a navigation leads. Only a traversal leads to an entry. */
@WebInterface("NavigationDestination")
final class NavigationDestination extends PlatformObject {
    private final Window window;
    private final Optional<NavigationHistoryEntry> entry;
    private final boolean sameDocument;
    private Url url;
    private Optional<byte[]> state;

    NavigationDestination(
            Window window, NavigationAttempt attempt, Optional<NavigationHistoryEntry> entry, Optional<byte[]> state) {
        this.window = window;
        this.entry = entry;
        this.state = state;
        url = attempt.url();
        sameDocument = attempt.keepsDocument();
    }

    void redirect(Url newUrl, Optional<byte[]> newState) {
        url = newUrl;
        state = newState.or(() -> state);
    }

    Optional<byte[]> state() {
        return state;
    }

    @Getter
    String url() {
        return url.href();
    }

    @Getter
    String key() {
        return entry.map(NavigationHistoryEntry::key).orElse("");
    }

    @Getter
    String id() {
        return entry.map(NavigationHistoryEntry::id).orElse("");
    }

    @Getter
    int index() {
        return entry.map(NavigationHistoryEntry::index).orElse(-1);
    }

    @Getter
    boolean sameDocument() {
        return sameDocument;
    }

    @Operation
    JsValue getState() {
        return NavigationHistoryEntry.deserialize(window, state);
    }

    @Override
    protected ScriptHost relevantScope() {
        return window;
    }
}
