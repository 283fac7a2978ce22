package dev.cutaway.internal.browser.frame;

import dev.cutaway.internal.protocol.frame.FrameAutomation;
import dev.cutaway.internal.protocol.frame.FrameAutomationIpc;
import dev.cutaway.internal.protocol.frame.FrameEndpoints;
import dev.cutaway.internal.protocol.frame.FrameHost;
import dev.cutaway.internal.protocol.frame.FrameHostIpc;
import dev.cutaway.internal.protocol.frame.LocalFrame;
import dev.cutaway.internal.protocol.frame.LocalFrameHost;
import dev.cutaway.internal.protocol.frame.LocalFrameHostIpc;
import dev.cutaway.internal.protocol.frame.LocalFrameIpc;
import dev.cutaway.internal.protocol.frame.RemoteFrameHost;
import dev.cutaway.internal.protocol.frame.RemoteFrameHostIpc;
import dev.cutaway.internal.protocol.ids.FrameHostId;
import dev.cutaway.internal.protocol.navigation.NavigationClient;
import dev.cutaway.internal.protocol.navigation.NavigationClientIpc;
import dev.cutaway.internal.protocol.navigation.NavigationHost;
import dev.cutaway.internal.protocol.navigation.NavigationHostIpc;
import dev.cutaway.ipc.BinderRegistry;
import dev.cutaway.ipc.InterfaceBroker;
import dev.cutaway.ipc.InterfaceBrokerIpc;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Receiver;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;
import java.util.ArrayList;
import java.util.List;

/** The browser's ends of the pipes to one document. They are managed by its frame group, and keep one order. */
public final class FrameConnection {
    /** What answers a document's calls. */
    public record Hosts(
            FrameHost frame, LocalFrameHost localFrame, NavigationHost navigation, RemoteFrameHost remoteFrames) {}

    private final Sequence sequence;
    private final FrameHostId id;
    private final Pipe<LocalFrame> frame = Pipe.managed(LocalFrameIpc.TYPE);
    private final Pipe<NavigationClient> navigationClient = Pipe.managed(NavigationClientIpc.TYPE);
    private final Pipe<FrameAutomation> automation = Pipe.managed(FrameAutomationIpc.TYPE);
    private final Pipe<FrameHost> frameHost = Pipe.managed(FrameHostIpc.TYPE);
    private final Pipe<LocalFrameHost> localFrameHost = Pipe.managed(LocalFrameHostIpc.TYPE);
    private final Pipe<NavigationHost> navigationHost = Pipe.managed(NavigationHostIpc.TYPE);
    private final Pipe<RemoteFrameHost> remoteFrameHost = Pipe.managed(RemoteFrameHostIpc.TYPE);
    private final Pipe<InterfaceBroker> broker = Pipe.create(InterfaceBrokerIpc.TYPE);
    private final Remote<LocalFrame> frameRemote;
    private final Remote<NavigationClient> navigationRemote;
    private final Remote<FrameAutomation> automationRemote;
    private final List<Receiver<?>> receivers = new ArrayList<>();
    private boolean brokerServed;

    FrameConnection(Sequence sequence, FrameHostId id) {
        this.sequence = sequence;
        this.id = id;
        this.frameRemote = frame.remote().bind(sequence);
        this.navigationRemote = navigationClient.remote().bind(sequence);
        this.automationRemote = automation.remote().bind(sequence);
    }

    public LocalFrame frame() {
        return frameRemote.get();
    }

    public NavigationClient navigationClient() {
        return navigationRemote.get();
    }

    public FrameAutomation automation() {
        return automationRemote.get();
    }

    public void serve(Hosts hosts) {
        receivers.add(frameHost.receiver().bind(sequence, hosts.frame()));
        receivers.add(localFrameHost.receiver().bind(sequence, hosts.localFrame()));
        receivers.add(navigationHost.receiver().bind(sequence, hosts.navigation()));
        receivers.add(remoteFrameHost.receiver().bind(sequence, hosts.remoteFrames()));
    }

    /** Comes with the commit, so that every request is judged by the origin that the document really has. */
    public <C> void serveBroker(BinderRegistry<C> allowed, C document) {
        brokerServed = true;
        receivers.add(allowed.serve(sequence, broker.receiver(), document));
    }

    FrameEndpoints rendererEnds() {
        return new FrameEndpoints(
                id,
                frame.receiver(),
                navigationClient.receiver(),
                automation.receiver(),
                frameHost.remote(),
                localFrameHost.remote(),
                navigationHost.remote(),
                remoteFrameHost.remote(),
                broker.remote());
    }

    void close() {
        frameRemote.close();
        navigationRemote.close();
        automationRemote.close();
        receivers.forEach(Receiver::close);
        if (!brokerServed) {
            brokerServed = true;
            broker.receiver().close();
        }
    }
}
