package dev.cutaway.internal.network.http;

import dev.cutaway.internal.network.transport.HttpFailure;
import dev.cutaway.internal.network.transport.HttpRequest;
import dev.cutaway.internal.network.transport.HttpResponse;
import dev.cutaway.internal.network.transport.HttpResult;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.web.http.Header;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.url.Url;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.PrematureChannelClosureException;
import io.netty.handler.codec.http.DefaultHttpResponse;
import io.netty.handler.codec.http.HttpContent;
import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.LastHttpContent;
import java.io.IOException;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Collects one response, and names the way in which a broken one is broken. */
final class ResponseReader extends SimpleChannelInboundHandler<HttpObject> {
    private final HttpRequest request;
    private final Url url;
    private final CompletableFuture<HttpResult> outcome = new CompletableFuture<>();
    private final Spool body = new Spool();
    private @Nullable HttpResponseStatus status;
    private Headers headers = Headers.EMPTY;
    private boolean keepAlive;
    private boolean silent;

    ResponseReader(HttpRequest request) {
        this.request = request;
        this.url = request.url();
    }

    /** Stands before the decompressor, which rewrites the headers. */
    ChannelHandler framing() {
        return new ChannelInboundHandlerAdapter() {
            @Override
            public void channelRead(ChannelHandlerContext context, Object message) {
                if (message instanceof DefaultHttpResponse head && head.status().code() >= 200) {
                    List<Header> lines = new ArrayList<>();
                    head.headers().forEach(line -> lines.add(new Header(line.getKey(), line.getValue())));
                    headers = new Headers(lines);
                    status = head.status();
                    keepAlive = HttpUtil.isKeepAlive(head);
                    if (announcesTooMuch(head)) {
                        fail(request.responseLimit().refuse(url));
                    }
                }
                context.fireChannelRead(message);
            }
        };
    }

    CompletableFuture<HttpResult> outcome() {
        return outcome;
    }

    boolean leavesConnectionUsable() {
        return keepAlive && outcome.getNow(null) instanceof HttpResponse;
    }

    /** Whether the connection ended without a single byte of an answer. */
    boolean heardNothing() {
        return silent;
    }

    void fail(NetError error, String detail) {
        fail(new HttpFailure(url, error, detail));
    }

    private void fail(HttpResult failure) {
        if (outcome.complete(failure)) {
            body.discard();
        }
    }

    private boolean announcesTooMuch(DefaultHttpResponse head) {
        return !request.method().equals("HEAD")
                && head.status().code() != 304
                && head.decoderResult().isSuccess()
                && HttpUtil.getContentLength(head, 0L) > request.responseLimit().bytes();
    }

    private void append(HttpContent part, HttpResponseStatus status) {
        if (body.length() + part.content().readableBytes()
                > request.responseLimit().bytes()) {
            fail(request.responseLimit().refuse(url));
            return;
        }
        try {
            body.append(ByteBufUtil.getBytes(part.content()));
        } catch (IOException e) {
            fail(NetError.ERR_INSUFFICIENT_RESOURCES, "its body cannot be kept in a temporary file: " + e.getMessage());
            return;
        }
        if (part instanceof LastHttpContent) {
            outcome.complete(new HttpResponse(status.code(), status.reasonPhrase(), headers, body.finish()));
        }
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, HttpObject message) {
        if (message.decoderResult().cause() instanceof PrematureChannelClosureException) {
            channelInactive(context);
        } else if (message.decoderResult().isFailure()) {
            fail(NetError.ERR_INVALID_HTTP_RESPONSE, "the server's answer is not HTTP/1.1");
        } else if (message instanceof HttpContent part && status != null && !outcome.isDone()) {
            append(part, status);
        }
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        if (outcome.isDone()) {
            return;
        }
        if (status == null) {
            silent = true;
            fail(NetError.ERR_EMPTY_RESPONSE, "the server closed the connection without answering");
        } else {
            fail(
                    headers.has("Content-Length")
                            ? NetError.ERR_CONTENT_LENGTH_MISMATCH
                            : NetError.ERR_INCOMPLETE_CHUNKED_ENCODING,
                    "the server closed the connection in the middle of the response");
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        silent |= status == null && cause instanceof SocketException && !outcome.isDone();
        fail(Failures.of(url, cause));
    }
}
