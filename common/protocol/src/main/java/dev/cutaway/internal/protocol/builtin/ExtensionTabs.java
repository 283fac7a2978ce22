package dev.cutaway.internal.protocol.builtin;

import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.IpcInterface;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** An extension's page to the browser. */
@IpcInterface
public interface ExtensionTabs {
    record Tab(int id, Url url, boolean active) {}

    /** All but the private ones. */
    CompletableFuture<List<Tab>> query();
}
