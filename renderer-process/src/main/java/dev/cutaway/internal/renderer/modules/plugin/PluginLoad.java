package dev.cutaway.internal.renderer.modules.plugin;

import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsString;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.core.html.DocumentClient;
import dev.cutaway.internal.renderer.core.html.DocumentLoad;
import dev.cutaway.internal.renderer.core.html.HtmlElement;
import dev.cutaway.internal.renderer.core.loader.Load;
import dev.cutaway.internal.renderer.core.loader.LoadFailure;
import dev.cutaway.internal.renderer.core.loader.LoadResult;
import dev.cutaway.internal.renderer.core.loader.Resource;
import dev.cutaway.internal.renderer.core.loader.ResourceFetcher;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.modules.fetch.ProgressEvent;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One attempt to run a module, from {@code loadstart} to its end. */
final class PluginLoad {
    static final int UNSENT = 0;
    private static final int OPENED = 1;
    private static final int LOADING = 3;
    private static final int DONE = 4;

    record Ended(String manifest, String cause) implements Reason {
        @Override
        public String why() {
            return "the plugin of %s is not running, and its page lives on: %s".formatted(manifest, cause);
        }
    }

    private final HtmlElement element;
    private final GlobalScope scope;
    private final DocumentLoad.Delay delay;
    private @Nullable Load fetch;
    private @Nullable PluginLink link;
    private int readyState = UNSENT;
    private int manifestBytes;
    private String lastError = "";
    private Optional<Integer> exitStatus = Optional.empty();

    PluginLoad(HtmlElement element) {
        this.element = element;
        this.scope = element.document().scope();
        this.delay = DocumentLoad.of(element.document()).delay();
        scope.post(this::begin);
    }

    int readyState() {
        return readyState;
    }

    String lastError() {
        return lastError;
    }

    Optional<Integer> exitStatus() {
        return exitStatus;
    }

    /** Empty before {@code load} and after the end. */
    Optional<PluginLink> instance() {
        return readyState == DONE ? Optional.ofNullable(link) : Optional.empty();
    }

    void abort() {
        if (readyState == OPENED || readyState == LOADING) {
            lastError = "the load was aborted";
            announce("abort", "loadend");
        }
        end();
    }

    void didLoad() {
        readyState = DONE;
        element.stateChanged();
        announce("load", "loadend");
        scope.post(delay::release);
    }

    void didExit(int status, String cause) {
        if (readyState == DONE) {
            exitStatus = Optional.of(status);
            fail(cause, "crash");
        } else {
            fail(cause, "error", "loadend");
        }
    }

    private void begin() {
        if (readyState != UNSENT) {
            return;
        }
        readyState = OPENED;
        announce("loadstart");
        Optional<Url> url =
                element.attribute("src").filter(src -> !src.isBlank()).flatMap(element.document()::resolve);
        if (DocumentClient.of(element.document())
                .filter(host -> host.sandboxFlags().isSandboxed())
                .isPresent()) {
            refuse("a sandboxed frame may not use plugins");
        } else if (url.isEmpty()) {
            refuse("the element's src names no manifest");
        } else {
            fetch = ResourceFetcher.of(scope)
                    .fetch(
                            ResourceRequest.to(url.get(), Destination.EMBED)
                                    .crossOrigin(Optional.of(""))
                                    .build(),
                            this::didFetch);
        }
    }

    private void didFetch(LoadResult result) {
        if (!(result instanceof Resource manifest)) {
            refuse("the manifest could not be fetched (" + ((LoadFailure) result).error() + ")");
        } else if (!manifest.head().isOk()) {
            refuse("the manifest could not be fetched: the server answered "
                    + manifest.head().status());
        } else {
            manifestBytes = manifest.bytes().length;
            moduleIn(manifest.text()).ifPresent(module -> {
                readyState = LOADING;
                announce("progress");
                link = new PluginLink(element, this, module);
            });
        }
    }

    private Optional<String> moduleIn(String manifest) {
        try {
            if (scope.realm().parseJson(manifest) instanceof JsObject object
                    && object.keys().contains("module")
                    && object.get("module") instanceof JsString name) {
                return Optional.of(name.toText());
            }
            refuse("the manifest names no module, as {\"module\": \"sine\"} does");
        } catch (ScriptException malformed) {
            refuse("the manifest is not JSON");
        }
        return Optional.empty();
    }

    private void refuse(String cause) {
        fail(cause, "error", "loadend");
    }

    private void fail(String cause, String... events) {
        scope.tracer()
                .decision(
                        "PluginEnded",
                        new Ended(element.urlAttribute("src"), cause),
                        Data.of("frame", scope.frameLabel()));
        lastError = cause;
        announce(events);
        end();
    }

    private void end() {
        readyState = DONE;
        if (fetch != null) {
            fetch.cancel();
        }
        if (link != null) {
            link.close();
            link = null;
            element.stateChanged();
        }
        scope.post(delay::release);
    }

    private void announce(String... types) {
        for (String type : types) {
            ProgressEvent event = new ProgressEvent(type, manifestBytes);
            scope.post(() -> element.dispatch(event));
        }
    }
}
