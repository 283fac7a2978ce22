package dev.cutaway.internal.browser.frame;

import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.protocol.frame.FrameGroup;
import dev.cutaway.internal.protocol.frame.FrameGroupIpc;
import dev.cutaway.internal.protocol.frame.PageLifecycle;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Remote;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The browser's side of one renderer's copy of one browsing context group. It ends with its last document. */
public final class FrameGroupHost {
    private final GroupMirror mirror;
    private final RenderProcessHost process;
    private final String processName;
    private final Remote<FrameGroup> remote;
    private final Set<RenderFrameHost> hosts = new LinkedHashSet<>();
    private final Set<RenderFrameHost> committing = new LinkedHashSet<>();
    private final Set<FrameId> proxies = new LinkedHashSet<>();
    private final Tracer tracer;

    FrameGroupHost(Environment environment, GroupMirror mirror, RenderProcessHost process) {
        this.mirror = mirror;
        this.process = process;
        this.processName = process.name();
        this.tracer = environment.tracer();
        Pipe<FrameGroup> pipe = Pipe.managed(FrameGroupIpc.TYPE);
        process.renderer().get().createFrameGroup(pipe.receiver());
        this.remote = pipe.remote().bind(environment.sequence());
    }

    public GroupMirror mirror() {
        return mirror;
    }

    public FrameGroup renderer() {
        return remote.get();
    }

    public RenderProcessHost process() {
        return process;
    }

    public void setLifecycle(FrameTreeNode mainFrame, PageLifecycle state) {
        renderer().setPageLifecycleState(mainFrame.id(), state);
    }

    void add(RenderFrameHost host) {
        hosts.add(host);
    }

    void hostStateChanged(RenderFrameHost host) {
        if (host.state() == RenderFrameHost.State.PENDING_COMMIT) {
            committing.add(host);
        } else {
            committing.remove(host);
        }
    }

    void remove(RenderFrameHost host) {
        committing.remove(host);
        if (hosts.remove(host) && hosts.isEmpty()) {
            close();
        }
    }

    /**
     * Whether a commit at or above the frame is on its way here. The renderer will have replaced the old
     * document by the time it reads anything more about it.
     */
    boolean isReplacing(FrameTreeNode frame) {
        return committing.stream().anyMatch(host -> frame.isAtOrBelow(host.frame()));
    }

    void didCreateProxy(FrameId frame) {
        if (proxies.add(frame)) {
            tracer.event("state", "ProxyCreated", Data.of("frame", frame, "process", processName));
        }
    }

    void didDropProxy(FrameId frame) {
        if (proxies.remove(frame)) {
            tracer.event("state", "ProxyDestroyed", Data.of("frame", frame, "process", processName));
        }
    }

    private void close() {
        List.copyOf(proxies).forEach(this::didDropProxy);
        remote.close();
        mirror.remove(this);
    }
}
