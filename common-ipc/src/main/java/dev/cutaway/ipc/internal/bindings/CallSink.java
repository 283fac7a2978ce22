package dev.cutaway.ipc.internal.bindings;

import dev.cutaway.ipc.wire.IpcMethod;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Where a generated proxy puts its calls. */
public interface CallSink {
    /** Sends a call that has no reply. */
    void send(IpcMethod method, @Nullable Object[] arguments);

    /** Sends a call; the future gets what {@link Bindings#decodeReply} makes of the answer. */
    <R> CompletableFuture<R> call(IpcMethod method, @Nullable Object[] arguments);
}
