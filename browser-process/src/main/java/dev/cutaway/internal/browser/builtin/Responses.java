package dev.cutaway.internal.browser.builtin;

import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.web.mime.MimeType;
import dev.cutaway.internal.web.url.Url;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;

/** Responses that no server has sent. */
final class Responses {
    private Responses() {}

    static BufferedResponse of(Url url, String type, byte[] body) {
        return new BufferedResponse(ResponseHead.local(url, MimeType.parse(type).orElseThrow(), body.length), body);
    }

    static BufferedResponse html(Url url, String markup) {
        return of(url, "text/html; charset=utf-8", markup.getBytes(StandardCharsets.UTF_8));
    }

    static BufferedResponse with(BufferedResponse response, UnaryOperator<ResponseHead> change) {
        return new BufferedResponse(change.apply(response.head()), response.body());
    }
}
