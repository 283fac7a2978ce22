package dev.cutaway.internal.cli.serve;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.inspector.html.HtmlPages;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.Executor;

/** Answers one connection's request, and closes it. */
final class Routes extends SimpleChannelInboundHandler<FullHttpRequest> {
    private final Gate gate;
    private final LiveBrowser browser;
    private final Executor browserThread;

    Routes(Gate gate, LiveBrowser browser, Executor browserThread) {
        this.gate = gate;
        this.browser = browser;
        this.browserThread = browserThread;
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, FullHttpRequest request) {
        int port = ((InetSocketAddress) context.channel().localAddress()).getPort();
        Optional<String> refusal = gate.refusal(request, port);
        if (refusal.isPresent()) {
            send(context, text(HttpResponseStatus.FORBIDDEN, refusal.get()));
            return;
        }
        String route = request.method() + " " + new QueryStringDecoder(request.uri()).path();
        String body = request.content().toString(StandardCharsets.UTF_8);
        browserThread.execute(() -> send(context, answer(route, body)));
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        send(context, text(HttpResponseStatus.BAD_REQUEST, "The request could not be read."));
    }

    private FullHttpResponse answer(String route, String body) {
        try {
            return switch (route) {
                case "GET /" -> response(HttpResponseStatus.OK, "text/html", HtmlPages.live(browser.state()));
                case "GET /scenario.yaml" -> response(HttpResponseStatus.OK, "application/yaml", browser.source());
                case "POST /step" -> json(browser.play(body));
                case "POST /run" -> json(browser.restart(body, LiveBrowser.Servers.REPLAYED));
                case "POST /run-and-send" -> json(browser.restart(body, LiveBrowser.Servers.REACHED));
                default -> text(HttpResponseStatus.NOT_FOUND, "Not found.");
            };
        } catch (RuntimeException fault) {
            return text(
                    HttpResponseStatus.INTERNAL_SERVER_ERROR,
                    "A fault of Cutaway's own; run the scenario again to go on. " + fault);
        }
    }

    private static FullHttpResponse json(JsonObject answer) {
        return response(HttpResponseStatus.OK, "application/json", answer.toString());
    }

    private static FullHttpResponse text(HttpResponseStatus status, String message) {
        return response(status, "text/plain", message);
    }

    private static FullHttpResponse response(HttpResponseStatus status, String type, String body) {
        byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
        FullHttpResponse response =
                new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, status, Unpooled.wrappedBuffer(bytes));
        response.headers()
                .set(HttpHeaderNames.CONTENT_TYPE, type + "; charset=utf-8")
                .setInt(HttpHeaderNames.CONTENT_LENGTH, bytes.length)
                .set(HttpHeaderNames.CONNECTION, HttpHeaderValues.CLOSE)
                .set(HttpHeaderNames.CACHE_CONTROL, HttpHeaderValues.NO_STORE)
                .set(HttpHeaderNames.CONTENT_SECURITY_POLICY, "frame-ancestors 'none'")
                .set("X-Content-Type-Options", "nosniff");
        return response;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // the listener closes the connection whatever the outcome
    private static void send(ChannelHandlerContext context, FullHttpResponse response) {
        context.writeAndFlush(response).addListener(ChannelFutureListener.CLOSE);
    }
}
