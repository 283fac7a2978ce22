package dev.cutaway.internal.renderer.core.loader;

import dev.cutaway.internal.protocol.network.Report;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.Map;
import java.util.Optional;

/** What Chromium tells a page of, under its ids: a feature that is to go, or a call that the browser has overruled. */
public enum Notice {
    SYNCHRONOUS_REQUEST(
            "deprecation",
            "XMLHttpRequestSynchronousInNonWorkerOutsideBeforeUnload",
            "A synchronous XMLHttpRequest in a document is deprecated, since the page is stuck until it ends."),
    UNLOAD_LISTENER("deprecation", "UnloadHandler", "Listeners for unload are deprecated. Use pagehide."),
    FORCED_PASSIVE(
            "intervention",
            "PreventDefaultPassive",
            "preventDefault() does nothing here, since the browser makes wheel and touch listeners on this target passive."),
    PROMPT_WITHOUT_GESTURE(
            "intervention",
            "BeforeUnloadNoGesture",
            "The beforeunload prompt was not shown, since the user has never acted in this frame.");

    private final String type;
    private final String id;
    private final String message;

    Notice(String type, String id, String message) {
        this.type = type;
        this.id = id;
        this.message = message;
    }

    /** A document hears of each deprecation once, and of every intervention. */
    public void tell(GlobalScope scope) {
        ReportQueue queue = ReportQueue.of(scope);
        boolean known = type.equals("deprecation")
                && queue.buffered().stream()
                        .anyMatch(report -> id.equals(report.body().get("id")));
        if (known || scope.isDetached()) {
            return;
        }
        // Only a document from a server can have named an endpoint.
        queue.queue(new Report(
                type,
                scope.url(),
                Optional.of("default")
                        .filter(unused -> scope.url().isHttp() && scope.origin().isSameOrigin(scope.url())),
                Map.of("id", id, "message", message),
                scope.scriptPosition().map(place -> new Report.Source(place.url(), place.line(), place.column()))));
    }
}
