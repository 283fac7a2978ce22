package dev.cutaway.internal.cli.serve;

import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Admits only the person who started the server: not another user of the machine, and not a web page they visit. */
final class Gate {
    private static final int TOKEN_BYTES = 16;

    private final String token;

    Gate() {
        byte[] secret = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(secret);
        token = HexFormat.of().formatHex(secret);
    }

    String token() {
        return token;
    }

    /** Why a request that came to this port is refused, if it is. */
    Optional<String> refusal(HttpRequest request, int port) {
        String host = request.headers().get(HttpHeaderNames.HOST, "");
        // A page on a name that was rebound to 127.0.0.1 still sends that name.
        if (!host.equals("127.0.0.1:" + port) && !host.equals("localhost:" + port)) {
            return Optional.of("This server answers only to 127.0.0.1 and localhost.");
        }
        String origin = request.headers().get(HttpHeaderNames.ORIGIN);
        if (origin != null && !origin.equals("http://" + host)) {
            return Optional.of("This server answers only to its own page.");
        }
        if (!MessageDigest.isEqual(
                token.getBytes(StandardCharsets.UTF_8), tokenOf(request).getBytes(StandardCharsets.UTF_8))) {
            return Optional.of("The token is missing or wrong. Use the whole address that `cutaway serve` printed.");
        }
        return Optional.empty();
    }

    /** Whatever changes something must carry the token in a header, which no form or link can send. */
    private static String tokenOf(HttpRequest request) {
        return request.method().equals(HttpMethod.GET)
                ? String.join(
                        ",", new QueryStringDecoder(request.uri()).parameters().getOrDefault("token", List.of()))
                : request.headers().get("X-Cutaway-Token", "");
    }
}
