package dev.cutaway.internal.formats.shape;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.formats.yaml.Node;
import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.url.SocketUrls;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Map;

/** A scenario's {@code sockets}: a scripted WebSocket server for each URL. */
public final class SocketsShape implements Shape {
    private static final int MOST_REASON_BYTES = 123;

    private static final Shape URL = new ScalarShape(
            "a URL",
            Schemas.of("type", "string", "pattern", "^[Ww][Ss][Ss]?://"),
            (scalar, name) -> Url.parse(scalar.text())
                    .filter(url -> SocketUrls.isSocket(url) && url.fragment().isEmpty() && !url.hasCredentials())
                    .orElseThrow(() -> scalar.error(
                            scalar.describe() + " is not a ws: or wss: URL without a fragment or a user name"))
                    .href());

    private static final Shape PROTOCOL = new ScalarShape("a subprotocol", Schemas.text(), (scalar, name) -> {
        if (!Ascii.isToken(scalar.text())) {
            throw scalar.error(name + " takes one word such as chat.v1, not " + scalar.describe());
        }
        return scalar.text();
    });

    private static final Shape ACTIONS = Shapes.listOf(new ActionShape());

    private static final Shape PEER = MappingShape.of(
            new Field("greeting", ACTIONS, "What the server does once the socket is open."),
            new Field(
                    "replies",
                    new KeyedShape(Shapes.anyText(), ACTIONS, "ping: pong"),
                    "What it does on a message, in which * stands for any text. The first match wins."),
            new Field("echo", Shapes.flag(), "Whether it sends back a message that has no reply."),
            new Field("protocol", PROTOCOL, "The subprotocol that it chooses; by default the page's first."),
            new Field("headers", WebShapes.headers(), "Headers of its answer to the handshake, such as Set-Cookie."));

    private final Shape peers = new KeyedShape(URL, PEER, "wss://a.test/chat: {echo: true}");

    @Override
    public Object read(Node node, String name) {
        return peers.read(node, name);
    }

    @Override
    public Map<String, Object> schema() {
        return peers.schema();
    }

    /** A text to send, or a mapping for anything else. */
    private static final class ActionShape implements Shape {
        private static final List<String> VERBS = List.of("base64", "wait", "close");

        private final Shape text = Shapes.anyText();
        private final MappingShape other = MappingShape.of(
                new Field("base64", WebShapes.base64(), "Sends a binary message."),
                new Field("wait", Shapes.milliseconds(), "Milliseconds before the next action."),
                new Field("close", Shapes.integer("a close code", 1000, 4999), "Closes; 1006 drops the connection."),
                new Field("reason", Shapes.anyText(), "With close: at most 123 bytes."));

        @Override
        public Object read(Node node, String name) {
            if (!(node instanceof Node.Mapping mapping)) {
                return text.read(node, name);
            }
            if (VERBS.stream().filter(mapping.entries()::containsKey).count() != 1) {
                throw node.error(name + " takes a text to send, or one of `base64`, `wait` and `close`;"
                        + " put a message that is JSON in quotes");
            }
            Map<String, Object> action = other.read(node, name);
            long code = action.get("close") instanceof Number number ? number.longValue() : 0;
            if (code == 1004 || (code >= 1015 && code < 3000)) {
                throw node.error("the close code " + code + " is reserved; an application's own are 4000 to 4999");
            }
            if (action.get("reason") instanceof String reason) {
                if (code == 0 || code == 1005 || code == 1006) {
                    throw node.error("`reason` needs `close` with a code that is sent, which 1005 and 1006 are not");
                }
                if (reason.getBytes(UTF_8).length > MOST_REASON_BYTES) {
                    throw node.error(
                            "`reason` is longer than the " + MOST_REASON_BYTES + " bytes that a close frame holds");
                }
            }
            return action;
        }

        @Override
        public Map<String, Object> schema() {
            return Schemas.anyOf(text.schema(), other.schema());
        }
    }
}
