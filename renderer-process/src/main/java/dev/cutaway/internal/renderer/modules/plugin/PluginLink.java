package dev.cutaway.internal.renderer.modules.plugin;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.media.MediaToken;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.plugin.Plugin;
import dev.cutaway.internal.protocol.plugin.PluginBroker;
import dev.cutaway.internal.protocol.plugin.PluginBrokerIpc;
import dev.cutaway.internal.protocol.plugin.PluginClient;
import dev.cutaway.internal.protocol.plugin.PluginClientIpc;
import dev.cutaway.internal.protocol.plugin.PluginInit;
import dev.cutaway.internal.protocol.plugin.PluginIpc;
import dev.cutaway.internal.protocol.plugin.PluginValue;
import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.core.dom.Attr;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.events.Keystroke;
import dev.cutaway.internal.renderer.core.events.MouseEvent;
import dev.cutaway.internal.renderer.core.html.HtmlElement;
import dev.cutaway.internal.renderer.core.loader.Resource;
import dev.cutaway.internal.renderer.core.loader.ResourceFetcher;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.modules.fetch.Response;
import dev.cutaway.internal.renderer.modules.media.MediaConnection;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import dev.cutaway.internal.renderer.rendering.view.Trigger;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Receiver;
import dev.cutaway.ipc.Remote;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The element's end of one instance: messages, input and the view go out, and requests for URLs come in. */
final class PluginLink implements PluginClient {
    /** The exit status of a process that had no last words. */
    private static final int CRASHED = -1;

    private final HtmlElement element;
    private final GlobalScope scope;
    private final PluginLoad load;
    private final MediaToken surface;
    private final Remote<Plugin> plugin;
    private final Receiver<PluginClient> client;
    private @Nullable Size view;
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
        plugin.close();
        client.close();
    }

    void updateView() {
        Size size = FrameView.of(element.document())
                .map(frame -> frame.contentSize(element, Trigger.BROWSER))
                .orElse(new Size(0, 0));
        if (!size.equals(view)) {
            view = size;
            plugin().didChangeView((int) size.width(), (int) size.height());
        }
    }

    /** A page cannot pass its own events off as the user's. */
    void forward(Event event) {
        if (!event.isTrusted()) {
            return;
        }
        if (event instanceof MouseEvent mouse) {
            inContentBox(new Point(mouse.clientX(), mouse.clientY()))
                    .ifPresent(at -> plugin().handleMouse(event.type(), (int) at.x(), (int) at.y()));
        } else if (event instanceof Keystroke stroke) {
            plugin().handleKey(event.type(), stroke.key());
        } else {
            plugin().didChangeFocus(event.type().equals("focus"));
        }
    }

    @Override
    public void didLoad() {
        tell(() -> {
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

    private Optional<Point> inContentBox(Point client) {
        return FrameView.of(element.document())
                .flatMap(frame -> Optional.ofNullable(
                                frame.layout(Trigger.BROWSER).boxOf(element))
                        .flatMap(box -> frame.scrolling()
                                .toViewport(box)
                                .inverse()
                                .map(inverse -> inverse.map(client)
                                        .minus(box.contentBox().origin()))));
    }

    private void tell(Runnable news) {
        scope.deliver(() -> {
            if (!closed) {
                news.run();
            }
        });
    }
}
