package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Renderer to browser: https://w3c.github.io/ServiceWorker/#cache-objects, for one storage key. */
@IpcInterface
public interface CacheStorage {
    /** Opens the cache, or makes it. The pipe goes on working after the cache has been deleted. */
    CompletableFuture<Void> open(CacheName name, PendingReceiver<CacheStorageCache> cache);

    CompletableFuture<List<CacheName>> keys();

    CompletableFuture<Boolean> delete(CacheName name);

    /** Searches one cache, or all in order of creation. */
    CompletableFuture<Optional<BufferedResponse>> match(CacheQuery query, Optional<CacheName> name);
}
