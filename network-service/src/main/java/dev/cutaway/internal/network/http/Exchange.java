package dev.cutaway.internal.network.http;

import dev.cutaway.internal.network.transport.HttpFailure;
import dev.cutaway.internal.network.transport.HttpRequest;
import dev.cutaway.internal.network.transport.HttpResult;
import dev.cutaway.internal.protocol.network.NetError;
import io.netty.channel.Channel;
import io.netty.channel.ChannelPipeline;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One request and its response, on a connection that it has to itself meanwhile. */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write or close reaches the ResponseReader as a closed channel.
final class Exchange {
    private final HttpRequest request;
    private final Duration timeout;
    private final CompletableFuture<HttpResult> result = new CompletableFuture<>();

    Exchange(HttpRequest request, Duration timeout) {
        this.request = request;
        this.timeout = timeout;
    }

    CompletableFuture<HttpResult> result() {
        return result;
    }

    void fail(Throwable cause) {
        result.complete(Failures.of(request.url(), cause));
    }

    /**
     * @param retry runs in place of {@code release} if the connection ends before any answer
     * @param release runs when the connection is free again, or closed
     */
    void run(Channel channel, @Nullable Runnable retry, Runnable release) {
        if (!WireRequest.canSend(request)) {
            result.complete(new HttpFailure(
                    request.url(), NetError.ERR_INVALID_ARGUMENT, "its method or a header cannot be sent"));
            release.run();
            return;
        }
        ResponseReader reader = new ResponseReader(request);
        ChannelPipeline pipeline = channel.pipeline();
        pipeline.addBefore(pipeline.lastContext().name(), null, reader);
        Future<?> deadline =
                channel.eventLoop().schedule(() -> reader.fail(tooSlow()), timeout.toMillis(), TimeUnit.MILLISECONDS);
        reader.outcome()
                .thenAcceptAsync(
                        outcome -> {
                            deadline.cancel(false);
                            if (reader.leavesConnectionUsable() && channel.isActive()) {
                                pipeline.remove(reader);
                            } else {
                                channel.close();
                            }
                            if (retry != null && reader.heardNothing()) {
                                retry.run();
                            } else {
                                release.run();
                                result.complete(outcome);
                            }
                        },
                        channel.eventLoop());
        channel.writeAndFlush(WireRequest.encode(request));
    }

    private BrokenResponse tooSlow() {
        return new BrokenResponse(
                NetError.ERR_TIMED_OUT,
                "no whole response came in %d s; that limit is Cutaway's own, and a browser would wait on"
                        .formatted(timeout.toSeconds()));
    }
}
