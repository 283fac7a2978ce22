package dev.cutaway.internal.renderer.modules.navigation;

import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.ScriptHost;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.frame.Window;
import java.util.Optional;

/** The <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#navigation-activation-interface">cross-document navigation</a> that has last brought the frame to this document. */
@WebInterface("NavigationActivation")
final class NavigationActivation extends PlatformObject {
    private final Window window;
    private final Optional<NavigationHistoryEntry> from;
    private final NavigationHistoryEntry entry;
    private final HistoryHandling navigationType;

    NavigationActivation(
            Window window,
            Optional<NavigationHistoryEntry> from,
            NavigationHistoryEntry entry,
            HistoryHandling navigationType) {
        this.window = window;
        this.from = from;
        this.entry = entry;
        this.navigationType = navigationType;
    }

    @Getter
    Optional<NavigationHistoryEntry> from() {
        return from;
    }

    @Getter
    NavigationHistoryEntry entry() {
        return entry;
    }

    @Getter
    HistoryHandling navigationType() {
        return navigationType;
    }

    @Override
    protected ScriptHost relevantScope() {
        return window;
    }
}
