package dev.cutaway.internal.renderer.modules.navigation;

import dev.cutaway.internal.protocol.navigation.EntryIdentity;
import dev.cutaway.internal.protocol.navigation.VisibleEntries;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.ScriptHost;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.clone.StructuredClone;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;

/** One <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#the-navigationhistoryentry-interface">entry</a> of the frame. It tells nothing once its window has gone. */
@WebInterface(value = "NavigationHistoryEntry", handlers = "dispose")
final class NavigationHistoryEntry extends EventTarget {
    private final Window window;
    private final EntryList list;
    private VisibleEntries.Entry entry;

    NavigationHistoryEntry(Window window, EntryList list, VisibleEntries.Entry entry) {
        this.window = window;
        this.list = list;
        this.entry = entry;
    }

    VisibleEntries.Entry describe() {
        return entry;
    }

    EntryIdentity identity() {
        return entry.identity();
    }

    void setState(Optional<byte[]> state) {
        entry = new VisibleEntries.Entry(identity().withState(state), entry.url(), entry.sameDocument());
    }

    @Getter
    Optional<String> url() {
        return window.isDetached() ? Optional.empty() : entry.url().map(Url::href);
    }

    @Getter
    String key() {
        return window.isDetached() ? "" : identity().key();
    }

    @Getter
    String id() {
        return window.isDetached() ? "" : identity().id();
    }

    @Getter
    int index() {
        return list.all().indexOf(this);
    }

    @Getter
    boolean sameDocument() {
        return !window.isDetached() && entry.sameDocument();
    }

    @Operation
    JsValue getState() {
        return window.isDetached()
                ? JsNullish.UNDEFINED
                : deserialize(window, identity().state());
    }

    static JsValue deserialize(Window window, Optional<byte[]> state) {
        return state.flatMap(bytes -> StructuredClone.deserialize(window.realm(), bytes, List.of()))
                .orElse(JsNullish.UNDEFINED);
    }

    @Override
    protected ScriptHost relevantScope() {
        return window;
    }
}
