package dev.cutaway.internal.renderer.modules.navigation;

import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.renderer.bindings.Callback;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.ScriptHost;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.frame.NavigationAttempt;
import dev.cutaway.internal.renderer.core.frame.NavigationCommands;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** What a <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#the-navigationprecommitcontroller-interface">precommit handler</a> may still change. */
@WebInterface("NavigationPrecommitController")
final class NavigationPrecommitController extends PlatformObject {
    private final Window window;
    private final OngoingNavigation navigation;

    NavigationPrecommitController(Window window, OngoingNavigation navigation) {
        this.window = window;
        this.navigation = navigation;
    }

    @Operation
    void redirect(String reference, Dictionary options) {
        Optional<JsValue> info = options.value("info");
        Optional<HistoryHandling> history = Navigation.HistoryBehavior.of(options);
        Optional<JsValue> state = options.value("state");
        navigation.checkUncommitted();
        NavigationAttempt attempt = navigation.attempt();
        if (attempt.history() != HistoryHandling.PUSH && attempt.history() != HistoryHandling.REPLACE) {
            throw DomException.invalidState("A reload or a traversal cannot be redirected.");
        }
        Url url = window.baseUrl()
                .resolve(reference)
                .orElseThrow(() -> DomException.syntax("'" + reference + "' is not a valid URL."));
        if (!new NavigationCommands(window).canRewriteUrlTo(url)) {
            throw DomException.security(
                    "A document at '%s' cannot change its URL to '%s'.".formatted(window.url(), url));
        }
        navigation.redirect(
                attempt.redirectedTo(url, history.orElse(attempt.history())),
                state.map(value -> Navigation.serialize(window, value)),
                info);
    }

    @Operation
    void addHandler(Callback handler) {
        navigation.checkUncommitted();
        navigation.interception().addHandler(handler);
    }

    @Override
    protected ScriptHost relevantScope() {
        return window;
    }
}
