package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.ipc.IpcInterface;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Renderer to browser: one named cache. An absent query matches every entry. */
@IpcInterface
public interface CacheStorageCache {
    CompletableFuture<List<BufferedResponse>> matchAll(Optional<CacheQuery> query);

    CompletableFuture<List<ResourceRequest>> keys(Optional<CacheQuery> query);

    /** Stores all or, past the quota, none. */
    CompletableFuture<Boolean> put(List<Entry> entries);

    CompletableFuture<Boolean> delete(CacheQuery query);

    record Entry(ResourceRequest request, BufferedResponse response) {}
}
