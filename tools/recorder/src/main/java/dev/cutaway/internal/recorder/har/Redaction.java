package dev.cutaway.internal.recorder.har;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.formats.secrets.Secrets;
import dev.cutaway.internal.web.mime.MimeType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Takes the secrets out of a capture's responses, and leaves them playable. Having learnt nothing, it changes nothing. */
final class Redaction {
    /** A page has the hash of a script, which has the hashes of its chunks. */
    private static final int LONGEST_CHAIN_OF_HASHES = 8;

    private final Secrets secrets = Secrets.forPlaying();

    void spareHost(String host) {
        secrets.spareHost(host);
    }

    void learnFrom(Exchange exchange, Body body) {
        secrets.learnFromText(exchange.request().string("url"));
        exchange.location().ifPresent(secrets::learnFromText);
        Stream.of(exchange.request(), exchange.response())
                .flatMap(message -> Exchange.pairs(message, "cookies").stream())
                .forEach(cookie -> secrets.learnFromHeader("Cookie", cookie.getKey() + "=" + cookie.getValue()));
        Stream.concat(Exchange.pairs(exchange.request(), "headers").stream(), exchange.responseHeaders().stream())
                .forEach(header -> secrets.learnFromHeader(header.getKey(), header.getValue()));
        JsonObject post = exchange.request().object("postData");
        Exchange.pairs(post, "params").forEach(field -> secrets.learnFromField(field.getKey(), field.getValue()));
        secrets.learnFromRequest(Objects.toString(post.get("text"), ""), Objects.toString(post.get("mimeType"), ""));
        if (!isMedia(exchange, body)) {
            secrets.learnFromResponse(body.characters(), exchange.contentType().orElse(""));
        }
    }

    String inUrl(String url) {
        return secrets.isEmpty() ? url : secrets.inText(url);
    }

    int count() {
        return secrets.replaced();
    }

    List<Response> apply(List<Response> responses) {
        if (secrets.isEmpty()) {
            return responses;
        }
        List<Response> before = responses;
        List<Response> now = responses.stream().map(this::apply).toList();
        for (int round = 0; round < LONGEST_CHAIN_OF_HASHES; round++) {
            Hashes hashes = changesBetween(before, now);
            if (hashes.isEmpty()) {
                break;
            }
            before = now;
            now = now.stream()
                    .map(response -> response.withHeaders((name, value) -> hashes.renewIn(value))
                            .withBody(response.body().changed(hashes::renewIn)))
                    .toList();
        }
        return now;
    }

    private Response apply(Response response) {
        String type = response.exchange().contentType().orElse("");
        Body body = response.body();
        return response.withUrl(inUrl(response.url()))
                .withHeaders(secrets::inHeader)
                .withBody(isMedia(response.exchange(), body) ? body : body.changed(text -> secrets.inBody(text, type)));
    }

    private static Hashes changesBetween(List<Response> before, List<Response> after) {
        Hashes hashes = new Hashes();
        for (int i = 0; i < before.size(); i++) {
            Body old = before.get(i).body();
            if (!old.equals(after.get(i).body())) {
                hashes.didChange(
                        old, after.get(i).body(), before.get(i).exchange().isHtml());
            }
        }
        return hashes;
    }

    /** Its bytes spell nothing, and a change would break it. */
    private static boolean isMedia(Exchange exchange, Body body) {
        return exchange.contentType()
                        .flatMap(MimeType::parse)
                        .filter(type -> type.isImage()
                                || type.isAudioOrVideo()
                                || type.type().equals("font"))
                        .isPresent()
                && body.text().isEmpty();
    }
}
