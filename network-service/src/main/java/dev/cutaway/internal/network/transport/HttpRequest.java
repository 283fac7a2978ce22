package dev.cutaway.internal.network.transport;

import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** A request as it goes on the wire. */
public record HttpRequest(String method, Url url, Headers headers, Optional<byte[]> body, BodyLimit responseLimit) {
    public HttpRequest(String method, Url url, Headers headers, Optional<byte[]> body) {
        this(method, url, headers, body, BodyLimit.WHOLE);
    }

    public HttpRequest withHeaders(Headers newHeaders) {
        return new HttpRequest(method, url, newHeaders, body, responseLimit);
    }
}
