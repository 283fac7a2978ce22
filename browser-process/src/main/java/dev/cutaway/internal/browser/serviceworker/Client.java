package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.protocol.serviceworker.ClientInfo;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.url.Url;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A document or a worker that a service worker may control: https://w3c.github.io/ServiceWorker/#dfn-service-worker-client */
abstract sealed class Client implements ContainerOwner permits DocumentClient, WorkerClient {
    private final String id;
    private final StorageKey key;
    private final Url url;
    private Optional<Version> controller;
    private @Nullable Container container;

    /** A controller that has been replaced since it saw the client's request gives way to its successor. */
    Client(String id, StorageKey key, Url url, Optional<Version> controller) {
        this.id = id;
        this.key = key;
        this.url = url;
        this.controller = controller
                .flatMap(version -> version.registration().active())
                .filter(version -> version.registration().key().equals(key));
    }

    /** The document whose fate it shares. A shared worker has none. */
    abstract Optional<RenderFrameHost> document();

    @Override
    public abstract ClientInfo info();

    final String id() {
        return id;
    }

    @Override
    public final StorageKey key() {
        return key;
    }

    /** The URL that it was created with, whatever {@code pushState} does later. */
    @Override
    public final Url url() {
        return url;
    }

    /** What scopes are matched against. */
    Url scopeUrl() {
        return url;
    }

    final boolean isCached() {
        return is(RenderFrameHost.State.CACHED);
    }

    /** A cached or crashed client neither holds a new version back nor is shown to a worker. */
    final boolean isLive() {
        return !isCached() && !is(RenderFrameHost.State.CRASHED) && !is(RenderFrameHost.State.DESTROYED);
    }

    final boolean isShownToWorkers() {
        return isLive() && !is(RenderFrameHost.State.UNLOADING);
    }

    private boolean is(RenderFrameHost.State state) {
        return document().filter(host -> host.state() == state).isPresent();
    }

    final Optional<Version> controller() {
        return controller;
    }

    final boolean isControlledBy(Registration registration) {
        return controller
                .filter(version -> version.registration() == registration)
                .isPresent();
    }

    final void setController(Optional<Version> next) {
        controller = next;
        next.ifPresent(version -> version.registration().showTo(container()));
        container().renderer().setController(next.map(Version::info));
    }

    final Container container() {
        return Objects.requireNonNull(container);
    }

    final void attach(Container connected) {
        container = connected;
    }
}
