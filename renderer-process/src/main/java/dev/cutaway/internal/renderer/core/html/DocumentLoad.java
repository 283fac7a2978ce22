package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.core.loader.ResourceFetcher;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** How far a document has <a href="https://html.spec.whatwg.org/#the-end">loaded</a>, and what it still waits for. */
public final class DocumentLoad {
    /** What {@code document.readyState} shows. */
    public enum ReadyState {
        LOADING,
        INTERACTIVE,
        COMPLETE
    }

    /** Something that is waited for. Releasing it again does nothing. */
    public interface Delay {
        void release();
    }

    private final Document document;
    private final Set<Object> loadDelays = new HashSet<>();
    private final Set<Object> scriptBlockers = new HashSet<>();
    private Runnable onScriptsUnblocked = () -> {};
    private final Deque<Runnable> onRootElement = new ArrayDeque<>(0);
    private Runnable onParsed = () -> {};
    private ReadyState state = ReadyState.COMPLETE;
    private boolean parsing;
    private int unloading;

    private DocumentLoad(Document document) {
        this.document = document;
    }

    public static DocumentLoad of(Document document) {
        return document.supplements().get(DocumentLoad.class, () -> new DocumentLoad(document));
    }

    public ReadyState readyState() {
        return state;
    }

    /** Holds back the window's load event, unless it has been fired. */
    public Delay delay() {
        return hold(loadDelays, this::loadIfReady);
    }

    /** Holds back the parser's scripts, as a style sheet does that they might read. */
    public Delay blockScripts() {
        return hold(scriptBlockers, () -> onScriptsUnblocked.run());
    }

    private Delay hold(Set<Object> holders, Runnable whenNoneIsLeft) {
        Object token = new Object();
        holders.add(token);
        return () -> {
            if (holders.remove(token) && holders.isEmpty()) {
                document.scope().post(whenNoneIsLeft);
            }
        };
    }

    /** Runs the handlers of {@code beforeunload}, {@code pagehide} or {@code unload}, which may not reopen the document. */
    public void whileUnloading(Runnable handlers) {
        unloading++;
        try {
            handlers.run();
        } finally {
            unloading--;
        }
    }

    public boolean isUnloading() {
        return unloading > 0;
    }

    /** Runs the task once, when the parser has made the root element and nothing else. */
    public void onRootElement(Runnable task) {
        onRootElement.add(task);
    }

    public void didInsertRootElement() {
        while (!onRootElement.isEmpty()) {
            onRootElement.remove().run();
        }
    }

    /** Sets what runs just before {@code DOMContentLoaded}. */
    public void onParsed(Runnable task) {
        onParsed = task;
    }

    public boolean areScriptsBlocked() {
        return !scriptBlockers.isEmpty();
    }

    /** A parser has begun, and wants to know when its scripts may run again. */
    public void didStartParsing(Runnable onScriptsUnblocked) {
        this.onScriptsUnblocked = onScriptsUnblocked;
        parsing = true;
        setState(ReadyState.LOADING);
    }

    /** The parser has read all its input. Deferred scripts run next. */
    public void didReachEnd() {
        mark(DocumentTiming.Stage.RESPONSE_END);
        setState(ReadyState.INTERACTIVE);
    }

    public void didFinishParsing() {
        didInsertRootElement();
        onParsed.run();
        mark(DocumentTiming.Stage.CONTENT_LOADED_START);
        document.dispatch(new Event("DOMContentLoaded", EventInit.BUBBLES));
        mark(DocumentTiming.Stage.CONTENT_LOADED_END);
        DocumentClient.of(document).ifPresent(DocumentClient::didFinishParsing);
        parsing = state == ReadyState.LOADING;
        loadIfReady();
    }

    /** Loading was stopped, so there will be no load event. Unlike the standard, Chromium skips {@code interactive}. */
    public void didAbort() {
        parsing = false;
        scriptBlockers.clear();
        setState(ReadyState.COMPLETE);
    }

    /** Fires the load event now, unless it has been fired or something still holds it back. */
    public void loadIfReady() {
        if (parsing || state == ReadyState.COMPLETE || !loadDelays.isEmpty()) {
            return;
        }
        setState(ReadyState.COMPLETE);
        if (document.hasWindow()) {
            ResourceFetcher.of(document.scope()).didFinishLoading();
            mark(DocumentTiming.Stage.LOAD_START);
            document.scope().dispatchAs(new Event("load"), document);
            mark(DocumentTiming.Stage.LOAD_END);
            DocumentClient.of(document).ifPresent(DocumentClient::didLoad);
        }
    }

    private void mark(DocumentTiming.Stage stage) {
        DocumentTiming.of(document).mark(stage);
    }

    private void setState(ReadyState next) {
        if (state != next) {
            state = next;
            mark(
                    switch (next) {
                        case LOADING -> DocumentTiming.Stage.DOM_LOADING;
                        case INTERACTIVE -> DocumentTiming.Stage.DOM_INTERACTIVE;
                        case COMPLETE -> DocumentTiming.Stage.DOM_COMPLETE;
                    });
            document.fire("readystatechange");
        }
    }
}
