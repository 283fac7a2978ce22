package dev.cutaway.internal.renderer.modules.plugin;

import dev.cutaway.internal.protocol.media.MediaToken;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.plugin.InputClass;
import dev.cutaway.internal.protocol.plugin.Plugin;
import dev.cutaway.internal.protocol.plugin.PluginBroker;
import dev.cutaway.internal.protocol.plugin.PluginBrokerIpc;
import dev.cutaway.internal.protocol.plugin.PluginClient;
import dev.cutaway.internal.protocol.plugin.PluginClientIpc;
import dev.cutaway.internal.protocol.plugin.PluginInit;
import dev.cutaway.internal.protocol.plugin.PluginIpc;
import dev.cutaway.internal.protocol.plugin.PluginUrlLoader;
import dev.cutaway.internal.protocol.plugin.PluginValue;
import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.core.dom.Attr;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.html.HtmlElement;
import dev.cutaway.internal.renderer.core.loader.Resource;
import dev.cutaway.internal.renderer.core.loader.ResourceFetcher;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.modules.fetch.Response;
import dev.cutaway.internal.renderer.modules.media.MediaConnection;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Receiver;
import dev.cutaway.ipc.Remote;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The element's end of one instance: messages, input and the view go out, and requests for URLs come in. */
final class PluginLink implements PluginClient {
    /** The exit status of a process that had no last words. */
    private static final int CRASHED = -1;

    private static final int MOST_LOADS = 64;

    private final HtmlElement element;
    private final GlobalScope scope;
    private final PluginLoad load;
    private final MediaToken surface;
    private final Remote<Plugin> plugin;
    private final Receiver<PluginClient> client;
    private final InputRouter input;
    private final Set<PluginFetch> fetches = new LinkedHashSet<>();
    private Plugin.@Nullable View view;
    private boolean hasChosenInput;
    private boolean closed;

    PluginLink(HtmlElement element, PluginLoad load, String module) {
        this.element = element;
        this.scope = element.document().scope();
        this.load = load;
        this.surface = MediaConnection.newToken(scope);
        Map<String, String> attributes = new LinkedHashMap<>();
        for (Attr attribute : element.attributeList()) {
            attributes.put(attribute.name(), attribute.value());
        }
        Pipe<Plugin> pluginPipe = Pipe.create(PluginIpc.TYPE);
        Pipe<PluginClient> clientPipe = Pipe.create(PluginClientIpc.TYPE);
        try (Remote<PluginBroker> broker = scope.browser().connect(PluginBrokerIpc.TYPE)) {
            broker.get()
                    .createPlugin(
                            new PluginInit(module, attributes, surface, pluginPipe.receiver(), clientPipe.remote()));
        }
        plugin = pluginPipe.remote().bind(scope.sequence());
        input = new InputRouter(element, plugin);
        client = clientPipe.receiver().bind(scope.sequence(), this);
        client.onDisconnect(reason -> didExit(CRASHED, "the plugin process has gone"));
    }

    Plugin plugin() {
        return plugin.get();
    }

    MediaToken surface() {
        return surface;
    }

    void close() {
        closed = true;
        input.listen(List.of(), List.of());
        fetches.forEach(PluginFetch::close);
        plugin.close();
        client.close();
    }

    void updateView() {
        Plugin.View next = PluginGeometry.viewOf(element);
        if (!next.equals(view)) {
            view = next;
            plugin().didChangeView(next);
        }
    }

    @Override
    public void requestInput(List<InputClass> heard, List<InputClass> filtered) {
        tell(() -> {
            hasChosenInput = true;
            input.listen(heard, filtered);
        });
    }

    @Override
    public void openUrl(PluginUrlLoader.Request request, PendingReceiver<PluginUrlLoader> loader) {
        PluginFetch fetch = new PluginFetch(scope, loader, fetches::remove);
        fetches.add(fetch);
        if (fetches.size() > MOST_LOADS) {
            fetch.fail("the instance has " + MOST_LOADS + " loads open already, which is the limit");
        } else {
            fetch.start(element.document(), request);
        }
    }

    @Override
    public void didLoad() {
        tell(() -> {
            if (!hasChosenInput) {
                input.listen(List.of(InputClass.MOUSE, InputClass.KEYBOARD), List.of());
            }
            updateView();
            load.didLoad();
        });
    }

    @Override
    public void didExit(int status, String cause) {
        tell(() -> load.didExit(status, cause));
    }

    @Override
    public void postMessage(PluginValue message) {
        // Posted like the load's own events, so that it keeps its place among them.
        tell(() -> scope.post(() -> {
            JsObject event = scope.realm()
                    .construct("MessageEvent", "message", Collections.singletonMap("data", message.toJava()));
            element.dispatch(Conversions.toPlatformObject(event, Event.class));
        }));
    }

    @Override
    public CompletableFuture<Response> loadUrl(String address) {
        CompletableFuture<Response> reply = new CompletableFuture<>();
        Response none = new Response(0, new byte[0]);
        element.document()
                .resolve(address)
                .ifPresentOrElse(
                        url -> ResourceFetcher.of(scope)
                                .fetch(
                                        ResourceRequest.to(url, Destination.EMPTY)
                                                .crossOrigin(Optional.of(""))
                                                .build(),
                                        result -> reply.complete(
                                                result instanceof Resource resource
                                                        ? new Response(
                                                                resource.head().status(), resource.bytes())
                                                        : none)),
                        () -> reply.complete(none));
        return reply;
    }

    private void tell(Runnable news) {
        scope.deliver(() -> {
            if (!closed) {
                news.run();
            }
        });
    }
}
