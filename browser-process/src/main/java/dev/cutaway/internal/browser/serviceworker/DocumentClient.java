package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.protocol.serviceworker.ClientInfo;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A document, as https://w3c.github.io/ServiceWorker/#dfn-service-worker-client sees it. */
final class DocumentClient implements ContainerOwner {
    private final RenderFrameHost host;
    private final StorageKey key;
    private final String id;
    private final Url creationUrl;
    private Optional<Version> controller;
    private @Nullable Container container;

    DocumentClient(RenderFrameHost host, StorageKey key, String id, Optional<Version> controller) {
        this.host = host;
        this.key = key;
        this.id = id;
        this.creationUrl = host.url();
        this.controller = controller;
    }

    RenderFrameHost host() {
        return host;
    }

    String id() {
        return id;
    }

    /** Scopes are matched against this, whatever {@code pushState} does later. */
    Url creationUrl() {
        return creationUrl;
    }

    @Override
    public StorageKey key() {
        return key;
    }

    @Override
    public List<Origin> ancestors() {
        return host.frame().ancestorOrigins();
    }

    @Override
    public RenderProcessHost process() {
        return host.process();
    }

    @Override
    public Optional<DocumentClient> asDocument() {
        return Optional.of(this);
    }

    boolean isCached() {
        return host.state() == RenderFrameHost.State.CACHED;
    }

    /** A cached or crashed document neither holds a new version back nor is shown to a worker. */
    boolean isLive() {
        return !isCached() && host.state() != RenderFrameHost.State.CRASHED;
    }

    ClientInfo info() {
        return new ClientInfo(id, host.url(), host.frame().isMainFrame(), host.isVisible());
    }

    Optional<Version> controller() {
        return controller;
    }

    boolean isControlledBy(Registration registration) {
        return controller
                .filter(version -> version.registration() == registration)
                .isPresent();
    }

    void setController(Version version) {
        controller = Optional.of(version);
        version.registration().showTo(container());
        container().renderer().setController(version.info());
    }

    Container container() {
        return Objects.requireNonNull(container);
    }

    void attach(Container connected) {
        container = connected;
    }
}
