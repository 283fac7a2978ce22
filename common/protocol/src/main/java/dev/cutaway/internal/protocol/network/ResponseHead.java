package dev.cutaway.internal.protocol.network;

import dev.cutaway.internal.web.exchange.SignedExchange;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.mime.MimeType;
import dev.cutaway.internal.web.policy.ContentDisposition;
import dev.cutaway.internal.web.url.Url;

/**
 * A response without its body. It never has {@code Set-Cookie}.
 *
 * @param url the URL that answered, after any redirects
 * @param mimeType declared or sniffed
 * @param bodyLength in bytes, after decompression; {@link #STILL_COMING} if the body streams
 * @param credentialed whether its request could carry cookies: https://fetch.spec.whatwg.org/#response-request-includes-credentials
 */
public record ResponseHead(
        Url url,
        boolean redirected,
        int status,
        String statusText,
        Headers headers,
        MimeType mimeType,
        int bodyLength,
        ResponseType type,
        Source source,
        boolean credentialed) {
    public static final int STILL_COMING = -1;

    /** A response counts as private to the user unless it is known not to be. */
    public ResponseHead(
            Url url,
            boolean redirected,
            int status,
            String statusText,
            Headers headers,
            MimeType mimeType,
            int bodyLength,
            ResponseType type,
            Source source) {
        this(url, redirected, status, statusText, headers, mimeType, bodyLength, type, source, true);
    }

    /** Who answered. */
    public enum Source {
        NETWORK,
        HTTP_CACHE,
        SERVICE_WORKER,
        LOCAL
    }

    /** The head of content that needed no request, such as that of a {@code data:} URL. */
    public static ResponseHead local(Url url, MimeType mimeType, int bodyLength) {
        return new ResponseHead(
                url,
                false,
                200,
                "OK",
                Headers.of("Content-Type", mimeType.toString()),
                mimeType,
                bodyLength,
                ResponseType.BASIC,
                Source.LOCAL);
    }

    public static boolean isRedirectStatus(int status) {
        return status == 301 || status == 302 || status == 303 || status == 307 || status == 308;
    }

    public boolean isOk() {
        return status >= 200 && status < 300;
    }

    public boolean isRedirect() {
        return isRedirectStatus(status) && headers.has("Location");
    }

    /** One that is to be saved, or is an error, is an ordinary file. */
    public boolean isSignedExchange() {
        return isOk()
                && mimeType.is(SignedExchange.ESSENCE)
                && !ContentDisposition.from(headers).isAttachment();
    }

    public ResponseHead withType(ResponseType newType) {
        return new ResponseHead(
                url, redirected, status, statusText, headers, mimeType, bodyLength, newType, source, credentialed);
    }

    public ResponseHead withHeaders(Headers newHeaders) {
        return new ResponseHead(
                url, redirected, status, statusText, newHeaders, mimeType, bodyLength, type, source, credentialed);
    }

    public ResponseHead withBodyLength(int length) {
        return new ResponseHead(
                url, redirected, status, statusText, headers, mimeType, length, type, source, credentialed);
    }

    @Override
    public String toString() {
        return status + " " + mimeType.essence() + " from " + url;
    }

    public ResponseHead asRedirected() {
        return new ResponseHead(
                url, true, status, statusText, headers, mimeType, bodyLength, type, source, credentialed);
    }
}
