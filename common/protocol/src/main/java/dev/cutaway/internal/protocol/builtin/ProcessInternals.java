package dev.cutaway.internal.protocol.builtin;

import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.IpcInterface;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** {@code about:processes} or {@code chrome://process-internals} to the browser. */
@IpcInterface
public interface ProcessInternals {
    /**
     * @param kind a renderer's lock or remote type, or what a service is called
     * @param canEnd false for the browser process, and for what runs inside it
     */
    record Row(String name, long pid, String kind, boolean canEnd, List<Hosted> documents) {}

    record Hosted(int tab, Url url, String state, String siteInstance) {}

    CompletableFuture<List<Row>> list();

    /** Kills a child, and replies once it has gone. */
    CompletableFuture<Void> end(String process);
}
