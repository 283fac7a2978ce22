package dev.cutaway.plugin;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a {@link UrlLoader} is to fetch. It is immutable. */
public final class UrlRequest {
    private final String url;
    private final String method;
    private final Map<String, String> headers;
    private final byte[] body;

    private UrlRequest(String url, String method, Map<String, String> headers, byte[] body) {
        this.url = url;
        this.method = method;
        this.headers = Collections.unmodifiableMap(headers);
        this.body = body;
    }

    /** A GET of a URL, which may be relative to the page. */
    public static UrlRequest of(String url) {
        return new UrlRequest(url, "GET", Map.of(), new byte[0]);
    }

    /** The same with another method. */
    public UrlRequest withMethod(String method) {
        return new UrlRequest(url, method, headers, body);
    }

    /** The same with a header. One that a script may not set fails the load. */
    public UrlRequest withHeader(String name, String value) {
        Map<String, String> more = new LinkedHashMap<>(headers);
        more.put(name, value);
        return new UrlRequest(url, method, more, body);
    }

    /** The same with a body, which a GET or a HEAD cannot have. */
    public UrlRequest withBody(byte[] body) {
        return new UrlRequest(url, method, headers, body.clone());
    }

    /** The URL, as it was given. */
    public String url() {
        return url;
    }

    /** The method. */
    public String method() {
        return method;
    }

    /** The headers, in the order in which they were added. */
    public Map<String, String> headers() {
        return headers;
    }

    /** The body; empty if there is none. */
    public byte[] body() {
        return body.clone();
    }
}
