package dev.cutaway.internal.protocol.frame;

import dev.cutaway.internal.protocol.ids.FrameHostId;
import dev.cutaway.internal.protocol.navigation.NavigationClient;
import dev.cutaway.internal.protocol.navigation.NavigationHost;
import dev.cutaway.ipc.InterfaceBroker;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;

/** The renderer's ends of all that connects one document with its {@code RenderFrameHost}. */
public record FrameEndpoints(
        FrameHostId id,
        PendingReceiver<LocalFrame> frame,
        PendingReceiver<NavigationClient> navigationClient,
        PendingReceiver<FrameAutomation> automation,
        PendingRemote<FrameHost> frameHost,
        PendingRemote<LocalFrameHost> localFrameHost,
        PendingRemote<NavigationHost> navigationHost,
        PendingRemote<RemoteFrameHost> remoteFrameHost,
        PendingRemote<InterfaceBroker> broker) {}
