package dev.cutaway.internal.web.policy;

import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What <a href="https://w3c.github.io/webappsec-clear-site-data/#header">Clear-Site-Data</a> can name. Like Chromium, it lacks {@code executionContexts}. */
public enum SiteData {
    CACHE,
    COOKIES,
    STORAGE;

    /** What a response from that URL asks to have cleared. An insecure one can ask nothing. */
    public static List<SiteData> namedIn(Headers headers, Url url) {
        List<String> names = url.isPotentiallyTrustworthy() ? headers.list("Clear-Site-Data") : List.of();
        return Stream.of(values())
                .filter(data -> names.contains("\"*\"") || names.contains("\"" + data + "\""))
                .toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
