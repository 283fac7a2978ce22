package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.frame.ActivationUpdate;
import dev.cutaway.internal.protocol.navigation.DocumentInit;
import dev.cutaway.internal.protocol.navigation.DocumentPolicies;
import dev.cutaway.internal.renderer.bindings.IndexedProperties;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.NamedProperties;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.SourcePosition;
import dev.cutaway.internal.renderer.bindings.Unforgeable;
import dev.cutaway.internal.renderer.bindings.idl.Exposure;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.CacheEviction;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.DocumentScope;
import dev.cutaway.internal.renderer.core.events.GlobalEventHandlers;
import dev.cutaway.internal.renderer.core.frame.policy.SandboxForbids;
import dev.cutaway.internal.renderer.core.html.NamedAccess;
import dev.cutaway.internal.renderer.core.loader.CspEnforcer;
import dev.cutaway.internal.renderer.core.loader.ResourceFetcher;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.modules.media.Autoplay;
import dev.cutaway.internal.renderer.rendering.widget.Widgets;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.policy.ContentSecurityPolicy;
import dev.cutaway.internal.web.policy.ReferrerPolicy;
import dev.cutaway.internal.web.policy.SandboxFlags;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#the-window-object">global scope of a document</a>. Partial interfaces add most of what scripts see. */
@WebInterface(value = "Window", handlers = GlobalEventHandlers.TYPES + " " + GlobalEventHandlers.WINDOW_TYPES)
public final class Window extends GlobalScope
        implements DocumentScope, NamedProperties, IndexedProperties, Unforgeable, CacheEviction, Autoplay.Activated {
    private final Frame frame;
    private final History history = new History(this);
    private final Location location = new Location(this);
    private final DocumentDomain domain;

    // These change when the window of an initial empty document is kept for its successor.
    private RenderFrame host;
    private DocumentInit init;
    private DocumentLifecycle lifecycle;
    private DocumentPolicies announcedPolicies;
    private @Nullable DocumentLoader loader;

    Window(Frame frame, RenderFrame host, DocumentInit init) {
        super(frame.group().agent());
        this.frame = frame;
        this.host = host;
        this.init = init;
        announcedPolicies = init.policies();
        lifecycle = new DocumentLifecycle(this, frame.page());
        domain = DocumentDomain.forNewDocument(frame, init);
    }

    void show(RenderFrame newHost, DocumentInit newInit, DocumentLoader newLoader) {
        host = newHost;
        init = newInit;
        loader = newLoader;
        announcedPolicies = newInit.policies();
        lifecycle = new DocumentLifecycle(this, frame.page());
    }

    public Frame frame() {
        return frame;
    }

    /** The user has clicked or typed in this window. */
    public void notifyUserActivation() {
        ActivationState.update(this, ActivationUpdate.NOTIFY);
    }

    @Getter
    @Override
    public Document document() {
        return loader().document();
    }

    @Getter
    History history() {
        return history;
    }

    Location location() {
        return location;
    }

    RenderFrame host() {
        return host;
    }

    DocumentLoader loader() {
        return Objects.requireNonNull(loader);
    }

    DocumentLifecycle lifecycle() {
        return lifecycle;
    }

    DocumentDomain domain() {
        return domain;
    }

    SandboxFlags sandbox() {
        return init.policies().sandbox();
    }

    boolean canAccess(Window other) {
        return equals(other) || domain.isSameOriginDomain(other.domain);
    }

    void decided(String decision, Reason reason) {
        decided(decision, reason, scriptPosition());
    }

    void decided(String decision, Reason reason, Optional<SourcePosition> askedAt) {
        tracer().decision(decision, reason, Data.of("frame", frame.id(), "scriptLine", askedAt));
    }

    void blockedBySandbox(String action, SandboxFlags.Flag flag) {
        decided("Sandbox", new SandboxForbids(url(), action, flag, frame.isMain() && frame.wasOpenedByScript()));
    }

    /** Tells the browser of policies from {@code meta} elements, before it needs them for a frame or a navigation. */
    void announcePolicies() {
        ContentSecurityPolicy contentSecurity = CspEnforcer.of(this).policy();
        ReferrerPolicy referrer = ResourceFetcher.of(this).referrerPolicy();
        DocumentPolicies was = announcedPolicies;
        announcedPolicies =
                new DocumentPolicies(was.sandbox(), was.opener(), was.embedder(), contentSecurity, referrer);
        if (!announcedPolicies.equals(was)) {
            host.local().didChangePolicies(contentSecurity, referrer);
        }
    }

    @Override
    protected void listenersChanged(String type) {
        if (type.equals("wheel")) {
            Widgets.repaint(document());
        }
        if (isDetached()) {
            return;
        }
        host.announceExitHandlers(this);
        if (type.equals("storage")) {
            WindowStorage.listen(this);
        }
    }

    @Override
    public boolean isActivatedForAutoplay() {
        return frame().hasBeenActive()
                || (init.inheritsAutoplay() && frame().ancestors().anyMatch(Frame::hasBeenActive));
    }

    @Override
    public void evict(String cause) {
        host.local().evictFromBackForwardCache(cause);
    }

    // https://html.spec.whatwg.org/multipage/nav-history-apis.html#named-access-on-the-window-object
    @Override
    public Optional<?> namedProperty(String name) {
        Optional<WindowProxy> child =
                isDetached() ? Optional.empty() : frame.child(name).map(Frame::proxy);
        return child.isPresent() ? child : NamedAccess.element(document(), name);
    }

    @Override
    public List<String> unforgeableMembers() {
        return List.of("window", "document", "location", "top");
    }

    @Override
    public List<?> items() {
        return isDetached() ? List.of() : frame.proxy().indexed();
    }

    @Override
    public JsValue toJs(Realm realm) {
        return frame.proxy().toJs(realm);
    }

    @Override
    public Url url() {
        return loader == null ? init.url() : document().url();
    }

    @Override
    public Url baseUrl() {
        return document().baseUrl();
    }

    @Override
    public Origin origin() {
        return init.origin();
    }

    @Override
    public Optional<String> frameLabel() {
        return Optional.of(frame.id().toString());
    }

    @Override
    public Exposure exposure() {
        return Exposure.WINDOW;
    }

    @Override
    public boolean isSecureContext() {
        return init.secureContext();
    }

    @Override
    public boolean isCrossOriginIsolated() {
        return init.crossOriginIsolated();
    }

    @Override
    protected boolean isScriptingEnabled() {
        return sandbox().allows(SandboxFlags.Flag.SCRIPTS);
    }
}
