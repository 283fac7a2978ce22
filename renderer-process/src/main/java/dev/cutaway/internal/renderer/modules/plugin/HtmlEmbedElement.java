package dev.cutaway.internal.renderer.modules.plugin;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.media.MediaToken;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.plugin.PluginValue;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.CacheEviction;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.html.EmbeddingElement;
import dev.cutaway.internal.renderer.core.html.SurfaceOwner;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.core.scope.ScopeObserver;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An embed element. For a plugin it has the properties and the events that Native Client gave it. */
@WebInterface(value = "HTMLEmbedElement", handlers = "message crash loadend")
public final class HtmlEmbedElement extends EmbeddingElement implements SurfaceOwner {
    private static final String PLUGIN_TYPE = "application/x-cutaway-plugin";

    private @Nullable PluginLoad load;
    private boolean observing;

    public HtmlEmbedElement(Document document, QualifiedName name) {
        super(document, name, "src");
    }

    @Override
    public Destination destination() {
        return Destination.EMBED;
    }

    @Override
    protected boolean showsPlugin() {
        return declaredType().equals(PLUGIN_TYPE);
    }

    @Operation
    Optional<Document> getSVGDocument() {
        return shownSvgDocument();
    }

    @Getter
    int readyState() {
        return load == null ? PluginLoad.UNSENT : load.readyState();
    }

    @Getter
    String lastError() {
        return load == null ? "" : load.lastError();
    }

    @Getter
    Object exitStatus() {
        return Replies.orUndefined(Optional.ofNullable(load).flatMap(PluginLoad::exitStatus));
    }

    @Operation
    void postMessage(JsValue message) {
        PluginValue value = PluginValues.of(message);
        instance()
                .orElseThrow(() -> DomException.invalidState("No module is running in this element."))
                .plugin()
                .handleMessage(value);
    }

    @Override
    public Optional<MediaToken> surface() {
        return instance().map(PluginLink::surface);
    }

    @Override
    public Optional<Size> pictureSize() {
        return Optional.empty();
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    protected void didConnect() {
        super.didConnect();
        restart();
    }

    @Override
    protected void didDisconnect() {
        super.didDisconnect();
        stop();
    }

    @Override
    protected void attributeChanged(String name) {
        super.attributeChanged(name);
        if (isConnected() && (name.equals("src") || name.equals("type"))) {
            restart();
        }
    }

    private Optional<PluginLink> instance() {
        return Optional.ofNullable(load).flatMap(PluginLoad::instance);
    }

    private void restart() {
        stop();
        if (!document().hasWindow() || !showsPlugin()) {
            return;
        }
        observe();
        load = new PluginLoad(this);
    }

    private void stop() {
        if (load != null) {
            load.abort();
        }
    }

    private void observe() {
        if (observing) {
            return;
        }
        observing = true;
        for (String type : List.of("focus", "blur")) {
            addListener(
                    type,
                    event -> instance()
                            .filter(unused -> event.isTrusted())
                            .ifPresent(link -> link.plugin().didChangeFocus(type.equals("focus"))));
        }
        // A hidden page makes no frames.
        document().addListener("visibilitychange", event -> instance().ifPresent(PluginLink::updateView));
        FrameView.of(document())
                .ifPresent(view -> view.callbacks().addObserver(() -> instance().ifPresent(PluginLink::updateView)));
        GlobalScope scope = document().scope();
        scope.addObserver(new ScopeObserver() {
            @Override
            public void didFreeze() {
                if (instance().isPresent()) {
                    CacheEviction.evictIfFrozen(scope, "a plugin was running in it");
                }
            }

            @Override
            public void didDetach() {
                stop();
            }
        });
    }
}
