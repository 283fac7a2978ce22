package dev.cutaway.internal.network.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.network.transport.HttpRequest;
import dev.cutaway.internal.network.transport.HttpResponse;
import dev.cutaway.internal.network.transport.HttpResult;
import dev.cutaway.internal.protocol.findings.Evidence;
import dev.cutaway.internal.protocol.network.ByteRange;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.mime.MimeType;
import dev.cutaway.internal.web.url.Url;
import java.io.IOException;

/** Shows what passes to and from real servers to whoever keeps its secrets out of the report. */
final class RealTraffic {
    private static final int MOST_BYTES = 4 << 20;

    private RealTraffic() {}

    static void sent(Tracer tracer, HttpRequest request) {
        Evidence.REQUEST.tell(
                tracer,
                describe(request.url(), request.headers(), request.body().orElse(new byte[0])));
    }

    static void received(Tracer tracer, Url url, HttpResult result) {
        if (result instanceof HttpResponse response) {
            Evidence.RESPONSE.tell(tracer, describe(url, response.headers(), textOf(response)));
        }
    }

    private static byte[] textOf(HttpResponse response) {
        if (response.body().length() == 0
                || MimeType.from(response.headers())
                        .filter(type -> type.isImage()
                                || type.isAudioOrVideo()
                                || type.type().equals("font"))
                        .isPresent()) {
            return new byte[0];
        }
        try {
            return response.body().read(new ByteRange(0, (int)
                    Math.min(MOST_BYTES, response.body().length())));
        } catch (IOException unreadable) {
            // Then no page gets it either.
            return new byte[0];
        }
    }

    private static Data describe(Url url, Headers headers, byte[] body) {
        return Data.of("url", url, "headers", headers.entries())
                .and("type", headers.get("Content-Type").orElse(""))
                .and("body", new String(body, 0, Math.min(MOST_BYTES, body.length), UTF_8));
    }
}
