package dev.cutaway.internal.protocol.process;

import dev.cutaway.internal.protocol.frame.FrameGroup;
import dev.cutaway.internal.protocol.privileged.ActorLink;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorker;
import dev.cutaway.internal.protocol.sharedworker.SharedWorker;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;

/** Browser to renderer: the process as a whole. */
@IpcInterface
public interface Renderer {
    /** Closing the endpoint drops the group's proxies. By then it has no documents left. */
    void createFrameGroup(PendingReceiver<FrameGroup> group);

    /** Runs a service worker on a sequence of its own, until its pipe is closed. */
    void startServiceWorker(String name, PendingReceiver<ServiceWorker> worker);

    /** Likewise for a shared worker. */
    void startSharedWorker(PendingReceiver<SharedWorker> worker);

    /** Comes once, before the first document, and only if the scenario has script with the system principal. */
    void connectActors(ActorLink link);

    /** Blocks the main thread, so that all later messages wait in their order. */
    void stall(PendingRemote<Stall> stall);
}
