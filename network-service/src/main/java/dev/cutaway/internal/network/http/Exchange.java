package dev.cutaway.internal.network.http;

import dev.cutaway.internal.network.transport.BodyLimit;
import dev.cutaway.internal.network.transport.HttpFailure;
import dev.cutaway.internal.network.transport.HttpRequest;
import dev.cutaway.internal.network.transport.HttpResult;
import dev.cutaway.internal.protocol.network.NetError;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpClientCodec;
import io.netty.handler.codec.http.HttpContentDecompressor;
import io.netty.handler.codec.http.HttpDecoderConfig;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpVersion;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One request and its response, on a connection that it has to itself meanwhile. */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write or close reaches the ResponseReader as a closed channel.
final class Exchange {
    private static final int MAX_HEADER_BYTES = 256 << 10;
    private static final String USER_AGENT = "Mozilla/5.0 (compatible; Cutaway)";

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
        FullHttpRequest message;
        try {
            message = message();
        } catch (IllegalArgumentException unsendable) {
            result.complete(new HttpFailure(
                    request.url(), NetError.ERR_INVALID_ARGUMENT, "its method or a header cannot be sent"));
            release.run();
            return;
        }
        ResponseReader reader = new ResponseReader(request);
        HttpDecoderConfig limits = new HttpDecoderConfig().setMaxHeaderSize(MAX_HEADER_BYTES);
        List<ChannelHandler> handlers = List.of(
                new HttpClientCodec(limits, false, false),
                reader.framing(),
                new HttpContentDecompressor(BodyLimit.WHOLE.bytes()),
                reader);
        ChannelPipeline pipeline = channel.pipeline();
        String last = pipeline.lastContext().name();
        handlers.forEach(handler -> pipeline.addBefore(last, null, handler));
        Future<?> deadline = channel.eventLoop()
                .schedule(
                        () -> reader.fail(
                                NetError.ERR_TIMED_OUT, "no whole response came in " + timeout.toSeconds() + " s"),
                        timeout.toMillis(),
                        TimeUnit.MILLISECONDS);
        reader.outcome()
                .thenAcceptAsync(
                        outcome -> {
                            deadline.cancel(false);
                            if (reader.leavesConnectionUsable() && channel.isActive()) {
                                handlers.forEach(pipeline::remove);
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
        channel.writeAndFlush(message);
    }

    private FullHttpRequest message() {
        byte[] body = request.body().orElse(new byte[0]);
        FullHttpRequest message = new DefaultFullHttpRequest(
                HttpVersion.HTTP_1_1,
                HttpMethod.valueOf(request.method()),
                request.url().pathAndQuery(),
                Unpooled.wrappedBuffer(body));
        message.headers()
                .add("Host", request.url().hostAndPort())
                .add("User-Agent", USER_AGENT)
                .add("Accept-Encoding", "gzip, deflate");
        if (request.body().isPresent() || List.of("POST", "PUT").contains(request.method())) {
            message.headers().add("Content-Length", body.length);
        }
        request.headers().entries().forEach(header -> message.headers().add(header.name(), header.value()));
        return message;
    }
}
