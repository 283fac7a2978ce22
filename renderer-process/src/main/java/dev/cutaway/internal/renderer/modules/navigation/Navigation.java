package dev.cutaway.internal.renderer.modules.navigation;

import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.ScriptHost;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.clone.StructuredClone;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.core.frame.NavigationCommands;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#navigation-interface">{@code window.navigation}</a>: checks what a script asks for, and passes it on. */
@WebInterface(value = "Navigation", handlers = "navigate navigatesuccess navigateerror currententrychange")
final class Navigation extends EventTarget {
    enum HistoryBehavior {
        AUTO,
        PUSH,
        REPLACE;

        static Optional<HistoryHandling> of(Dictionary options) {
            return options.choice("history", values())
                    .filter(behavior -> behavior != AUTO)
                    .map(behavior -> behavior == PUSH ? HistoryHandling.PUSH : HistoryHandling.REPLACE);
        }
    }

    private final Window window;
    private final NavigationCommands commands;
    private final EntryList list;
    private final NavigationDriver driver;

    Navigation(Window window, EntryList list, NavigationDriver driver) {
        this.window = window;
        this.commands = new NavigationCommands(window);
        this.list = list;
        this.driver = driver;
    }

    @Operation
    List<NavigationHistoryEntry> entries() {
        return list.all();
    }

    @Getter
    Optional<NavigationHistoryEntry> currentEntry() {
        return list.atOffset(0);
    }

    @Getter
    Optional<NavigationTransition> transition() {
        return driver.transition();
    }

    @Getter
    Optional<NavigationActivation> activation() {
        return list.activation();
    }

    @Getter
    boolean canGoBack() {
        return list.atOffset(-1).isPresent();
    }

    @Getter
    boolean canGoForward() {
        return list.atOffset(1).isPresent();
    }

    @Operation
    void updateCurrentEntry(JsValue options) {
        JsValue state = Dictionary.of(options)
                .value("state")
                .orElseThrow(() -> JsError.type("The member 'state' is required."));
        NavigationHistoryEntry current =
                currentEntry().orElseThrow(() -> DomException.invalidState("There is no current entry to update."));
        driver.saveState(current, Optional.of(serialize(window, state)));
        dispatch(new NavigationCurrentEntryChangeEvent(Optional.empty(), current));
    }

    @Operation
    JsObject navigate(String reference, Dictionary options) {
        Optional<JsValue> info = options.value("info");
        Optional<HistoryHandling> history = HistoryBehavior.of(options);
        Optional<JsValue> state = options.value("state");
        return resultOf(() -> {
            Url url = window.baseUrl()
                    .resolve(reference)
                    .orElseThrow(() -> DomException.syntax("'" + reference + "' is not a valid URL."));
            if (url.hasScheme("javascript")) {
                throw DomException.notSupported("navigate() does not run javascript: URLs.");
            }
            Optional<byte[]> bytes = state.map(value -> serialize(window, value));
            if (history.equals(Optional.of(HistoryHandling.PUSH)) && commands.isOnInitialEmptyDocument()) {
                throw DomException.notSupported("The initial about:blank document can only be replaced.");
            }
            checkActive();
            return driver.navigate(url, history, new MethodTracker(window.realm(), info, bytes));
        });
    }

    @Operation
    JsObject reload(Dictionary options) {
        Optional<JsValue> info = options.value("info");
        Optional<JsValue> state = options.value("state");
        return resultOf(() -> {
            Optional<byte[]> bytes = state.map(value -> serialize(window, value));
            checkActive();
            return driver.navigate(
                    window.url(), Optional.of(HistoryHandling.RELOAD), new MethodTracker(window.realm(), info, bytes));
        });
    }

    @Operation
    JsObject traverseTo(String key, Dictionary options) {
        return traverse(list.withKey(key), options, "No entry has that key.");
    }

    @Operation
    JsObject back(Dictionary options) {
        return traverse(list.atOffset(-1), options, "There is no entry to go back to.");
    }

    @Operation
    JsObject forward(Dictionary options) {
        return traverse(list.atOffset(1), options, "There is no entry to go forward to.");
    }

    // https://html.spec.whatwg.org/multipage/nav-history-apis.html#performing-a-navigation-api-traversal
    private JsObject traverse(Optional<NavigationHistoryEntry> wanted, Dictionary options, String ifMissing) {
        Optional<JsValue> info = options.value("info");
        return resultOf(() -> {
            checkActive();
            NavigationHistoryEntry entry = wanted.orElseThrow(() -> DomException.invalidState(ifMissing));
            MethodTracker tracker = new MethodTracker(window.realm(), info, Optional.empty());
            if (wanted.equals(currentEntry())) {
                tracker.didCommit(entry);
                tracker.didFinish();
                return tracker;
            }
            return driver.traverseTo(entry.identity().key(), tracker);
        });
    }

    private void checkActive() {
        if (window.isDetached() || commands.isBeingDismissed()) {
            throw DomException.invalidState("A document that is being left, or has been, cannot navigate.");
        }
    }

    /** These methods never throw: they <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#navigation-api-early-error-result">reject</a>. */
    private JsObject resultOf(Supplier<MethodTracker> start) {
        try {
            return start.get().result();
        } catch (ScriptException early) {
            return MethodTracker.earlyError(window.realm(), early);
        }
    }

    static byte[] serialize(Window window, JsValue state) {
        return StructuredClone.serialize(window.realm(), state).bytes();
    }

    @Override
    protected ScriptHost relevantScope() {
        return window;
    }
}
