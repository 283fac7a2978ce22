package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.protocol.serviceworker.ClientInfo;
import dev.cutaway.internal.web.policy.ReferrerPolicy;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;

/** A dedicated or shared worker as a client. */
final class WorkerClient extends Client {
    /**
     * Where a worker comes from.
     *
     * @param creator the client that started it
     */
    record Home(ClientInfo.Type type, Client creator, RenderProcessHost process) {}

    private final Home home;

    WorkerClient(String id, Home home, Url url, Optional<Version> controller) {
        super(id, home.creator().key(), url, controller);
        this.home = home;
    }

    /** A worker from a {@code blob:} URL goes with its creator. */
    @Override
    Url scopeUrl() {
        return url().isHttp() ? url() : home.creator().scopeUrl();
    }

    @Override
    Optional<RenderFrameHost> document() {
        return home.type() == ClientInfo.Type.WORKER ? home.creator().document() : Optional.empty();
    }

    @Override
    public List<Origin> ancestors() {
        return home.creator().ancestors();
    }

    @Override
    public RenderProcessHost process() {
        return home.process();
    }

    @Override
    public ReferrerPolicy referrerPolicy() {
        return ReferrerPolicy.DEFAULT;
    }

    @Override
    public ClientInfo info() {
        return new ClientInfo(id(), url(), home.type(), ClientInfo.FrameType.NONE, false, false);
    }
}
