package dev.cutaway.internal.protocol.messaging;

import dev.cutaway.internal.protocol.network.URLLoaderFactory;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.ipc.InterfaceBroker;
import dev.cutaway.ipc.PendingRemote;

/** A dedicated worker's origin, and its pipes to the network and to the browser under that origin. */
public record WorkerPowers(
        StorageKey storageKey, PendingRemote<URLLoaderFactory> loaderFactory, PendingRemote<InterfaceBroker> broker) {
    public void close() {
        loaderFactory.close();
        broker.close();
    }
}
