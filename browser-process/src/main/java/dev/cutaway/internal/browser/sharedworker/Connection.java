package dev.cutaway.internal.browser.sharedworker;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.protocol.messaging.PortDescriptor;
import dev.cutaway.internal.protocol.sharedworker.SharedWorkerClient;
import dev.cutaway.ipc.Remote;

/** One {@code SharedWorker} object of a document, with the port that is meant for the worker. */
record Connection(RenderFrameHost document, Remote<SharedWorkerClient> client, PortDescriptor port) {
    void fail() {
        client.get().didFailToConnect();
        close();
    }

    /** Only for a connection whose port has not been handed on. */
    void close() {
        port.close();
        client.close();
    }
}
