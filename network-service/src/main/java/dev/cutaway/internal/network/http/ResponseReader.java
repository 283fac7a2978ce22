package dev.cutaway.internal.network.http;

import dev.cutaway.internal.network.transport.HttpRequest;
import dev.cutaway.internal.network.transport.HttpResult;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.io.IOException;
import java.net.SocketException;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Feeds a connection to a {@link ResponseParser}, until there is a response or a failure. */
final class ResponseReader extends ByteToMessageDecoder {
    private final HttpRequest request;
    private final ResponseParser parser;
    private final CompletableFuture<HttpResult> outcome = new CompletableFuture<>();
    private boolean heardAnything;
    private boolean dropped;

    ResponseReader(HttpRequest request) {
        this.request = request;
        this.parser = new ResponseParser(request);
    }

    CompletableFuture<HttpResult> outcome() {
        return outcome;
    }

    boolean leavesConnectionUsable() {
        return parser.leavesConnectionUsable() && !dropped;
    }

    /** Whether the connection ended without a single byte of an answer. */
    boolean heardNothing() {
        return dropped && !heardAnything;
    }

    void fail(Throwable cause) {
        if (outcome.complete(Failures.of(request.url(), cause))) {
            parser.discard();
        }
    }

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> unused) {
        heardAnything = true;
        if (outcome.isDone()) {
            // Nobody asked for these bytes, and they must not pass for the next request's answer.
            dropped = true;
            in.skipBytes(in.readableBytes());
            return;
        }
        try {
            parser.read(in).ifPresent(outcome::complete);
        } catch (IOException e) {
            fail(e);
        }
    }

    @Override
    protected void decodeLast(ChannelHandlerContext context, ByteBuf in, List<Object> unused) {
        if (!outcome.isDone()) {
            dropped = true;
            try {
                outcome.complete(parser.readLast(in));
            } catch (IOException e) {
                fail(e);
            }
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        dropped |= cause instanceof SocketException && !outcome.isDone();
        fail(cause);
    }
}
