package dev.cutaway.internal.protocol.plugin;

import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** An instance to its embed element. */
@IpcInterface
public interface PluginClient {
    /** A status of 0 means that there was no response that the page may read. */
    record Response(int status, byte[] body) {}

    void didLoad();

    /** Its last words, before or after it has loaded. A process that is killed has none. */
    void didExit(int status, String cause);

    void postMessage(PluginValue message);

    /** Fetches as the page's own script would. */
    CompletableFuture<Response> loadUrl(String url);

    void openUrl(PluginUrlLoader.Request request, PendingReceiver<PluginUrlLoader> loader);

    void requestInput(List<InputClass> heard, List<InputClass> filtered);
}
