package dev.cutaway.internal.protocol.plugin;

import dev.cutaway.ipc.IpcInterface;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** An instance to one of its loads, which the page's renderer makes. Closing the pipe cancels it. */
@IpcInterface
public interface PluginUrlLoader {
    record Request(String url, String method, Map<String, String> headers, byte[] body) {}

    sealed interface Step {}

    record Sent(long bytes, long total) implements Step {}

    record Head(int status, String url, Map<String, String> headers) implements Step {}

    /** @param total -1 if it is unknown */
    record Piece(byte[] data, long received, long total) implements Step {}

    record Complete() implements Step {}

    record Failed(String cause) implements Step {}

    /** One at a time, so an instance that does not ask holds the load back. */
    CompletableFuture<Step> next();
}
