package dev.cutaway.internal.browser.push.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.network.CodeHostCall;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.text.Ascii;
import java.time.Duration;
import java.util.Optional;

/** The side of the push server that senders see: https://www.rfc-editor.org/rfc/rfc8030#section-5 */
public record PushEndpoints(PushServer server, Environment environment) {
    /** Open to all origins, so that a page can stand in for its site's server. */
    private static final Headers CORS = Headers.of(
            "Access-Control-Allow-Origin", "*",
            "Access-Control-Allow-Headers", "Authorization, Content-Encoding, Content-Type, Topic, TTL, Urgency");

    public CodeHostCall.Answer answer(CodeHostCall call) {
        if (!call.method().equals("POST")) {
            return answer(call.method().equals("OPTIONS") ? 204 : 405, "");
        }
        Optional<ServerReason.Refused> refusal = check(call);
        refusal.ifPresent(server::explain);
        return refusal.or(() -> server.accept(call.url(), read(call)))
                .map(refused -> answer(refused.status(), refused.flaw()))
                .orElseGet(() -> answer(201, ""));
    }

    private Optional<ServerReason.Refused> check(CodeHostCall call) {
        Headers headers = call.headers();
        if (!headers.get("TTL").orElse("").matches("\\d{1,18}")) {
            return Optional.of(
                    new ServerReason.Refused(400, "it has no TTL header with a number", "Send TTL: SECONDS."));
        }
        if (!headers.get("Topic").orElse("none").matches("[\\w-]{1,32}")) {
            return Optional.of(new ServerReason.Refused(
                    400, "its Topic is malformed", "Use at most 32 letters, digits, hyphens and underscores."));
        }
        Optional<String> authorization = headers.get("Authorization");
        return server.serverKeyOf(call.url())
                .flatMap(key -> Vapid.flawIn(
                        authorization.orElse(""),
                        key,
                        call.url().origin(),
                        environment.sequence().clock().now()))
                .map(flaw -> new ServerReason.Refused(
                        authorization.isEmpty() ? 401 : 403,
                        flaw,
                        "Sign a VAPID token with the key that the page gave to subscribe()."));
    }

    private static PushMessage read(CodeHostCall call) {
        long seconds = Long.parseLong(call.headers().get("TTL").orElseThrow());
        return new PushMessage(
                call.body(),
                Ascii.lower(call.headers().get("Content-Encoding").orElse("")),
                Duration.ofSeconds(Math.min(seconds, PushMessage.LONGEST_LIFE.toSeconds())),
                call.headers().get("Topic"));
    }

    private static CodeHostCall.Answer answer(int status, String text) {
        return new CodeHostCall.Answer(
                status, CORS.with("Content-Type", "text/plain"), text.getBytes(UTF_8), Duration.ZERO);
    }
}
