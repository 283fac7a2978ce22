package dev.cutaway.internal.protocol.builtin;

import dev.cutaway.ipc.IpcInterface;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** One of Firefox's privileged {@code about:} pages to the browser. */
@IpcInterface
public interface AboutPages {
    /** @param topSites the origins with the most history entries in open tabs; none in a private window */
    record State(boolean isPrivate, List<String> topSites) {}

    CompletableFuture<State> state();
}
