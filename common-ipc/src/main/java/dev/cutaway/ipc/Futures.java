package dev.cutaway.ipc;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Small helpers round {@link CompletableFuture}. */
final class Futures {
    private Futures() {}

    /** Watches a future with a callback that reports its own exceptions. */
    @SuppressWarnings("FutureReturnValueIgnored")
    static <V> void observe(CompletableFuture<V> future, BiConsumer<? super V, @Nullable Throwable> callback) {
        future.whenComplete(callback);
    }

    static Throwable unwrap(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure instanceof CompletionException && cause != null ? cause : failure;
    }
}
