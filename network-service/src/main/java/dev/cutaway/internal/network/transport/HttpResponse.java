package dev.cutaway.internal.network.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.web.http.Headers;

/** A response that has all arrived, with its body decompressed. */
public record HttpResponse(int status, String statusText, Headers headers, Body body) implements HttpResult {
    /** With the status's usual text. */
    public static HttpResponse of(int status, Headers headers, Body body) {
        return new HttpResponse(status, StatusTexts.of(status), headers, body);
    }

    static HttpResponse notFound() {
        return of(404, Headers.of("Content-Type", "text/html; charset=utf-8"), Body.of("Not found".getBytes(UTF_8)));
    }

    public HttpResponse withHeaders(Headers newHeaders) {
        return new HttpResponse(status, statusText, newHeaders, body);
    }

    /** As a server would send it in answer to that request: with its length, and with no body where HTTP has none. */
    HttpResponse framedFor(HttpRequest request) {
        return new HttpResponse(
                status,
                statusText,
                headers.withDefault("Content-Length", Long.toString(body.length())),
                isBodilessFor(request) ? Body.EMPTY : body);
    }

    boolean isBodilessFor(HttpRequest request) {
        return request.method().equals("HEAD") || status == 204 || status == 205 || status == 304;
    }
}
