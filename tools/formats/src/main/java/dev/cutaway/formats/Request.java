package dev.cutaway.formats;

import java.util.Optional;

/**
 * A request that reached a host, so not one that a cache or a service worker answered.
 *
 * @param json all fields, also those that this version does not know
 */
public record Request(JsonObject json) {
    /** Starts one from its required fields. */
    public static Request of(String method, String url) {
        return new Request(JsonObject.empty().with("method", method).with("url", url));
    }

    /** The HTTP method. */
    public String method() {
        return json.string("method");
    }

    /** The URL, without a fragment. */
    public String url() {
        return json.string("url");
    }

    /** The {@code Cookie} header, if one was sent. */
    public Optional<String> cookie() {
        return json.optionalString("cookie");
    }

    /** Whether the browser chose its moment, as for icons, service-worker scripts and reports. */
    public boolean background() {
        return json.flag("background");
    }

    /** A copy with {@link #cookie} set. */
    public Request withCookie(String cookie) {
        return new Request(json.with("cookie", cookie));
    }

    /** A copy with {@link #background} set. */
    public Request withBackground(boolean background) {
        return new Request(json.with("background", background ? true : null));
    }

    /** Reads every field, so that a damaged file fails when it is read and not when it is used. */
    void check() {
        Fields.read(method(), url(), cookie(), background());
    }
}
