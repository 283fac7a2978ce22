package dev.cutaway.internal.web.url;

import dev.cutaway.internal.web.text.Wildcards;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An extension's <a href="https://developer.mozilla.org/docs/Mozilla/Add-ons/WebExtensions/Match_patterns">match pattern</a>.
 *
 * @param host {@code *} for any, or {@code *.a.test} for a.test and the hosts below it
 * @param port -1 for any
 * @param path with the query; {@code *} stands for any text
 */
public record MatchPattern(List<String> schemes, String host, int port, String path) {
    private static final Pattern PARTS = Pattern.compile(
            "(\\*|https?|file)://(\\*|(\\*\\.)?([^*/:@?#]*|\\[[0-9a-fA-F:]+]))(?::(\\*|\\d{1,5}))?(/.*)");

    public static Optional<MatchPattern> parse(String text) {
        if (text.equals("<all_urls>")) {
            return Optional.of(new MatchPattern(List.of("http", "https", "file"), "*", -1, "/*"));
        }
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        List<String> schemes = parts.group(1).equals("*") ? List.of("http", "https") : List.of(parts.group(1));
        int port = parts.group(5) == null || parts.group(5).equals("*") ? -1 : Integer.parseInt(parts.group(5));
        String written = parts.group(2);
        Optional<String> host = written.equals("*") || (written.isEmpty() && schemes.contains("file"))
                ? Optional.of(written)
                : Url.parse("https://" + parts.group(4)).map(url -> (parts.group(3) == null ? "" : "*.") + url.host());
        return host.map(normal -> new MatchPattern(schemes, normal, port, parts.group(6)));
    }

    public boolean matches(Url url) {
        return coversHostOf(url) && Wildcards.matches(path, url.pathAndQuery());
    }

    /** Whatever the path. */
    public boolean coversHostOf(Url url) {
        return schemes.contains(url.scheme())
                && (port < 0 || port == url.effectivePort())
                && (Wildcards.matches(host, url.host()) || host.equals("*." + url.host()));
    }
}
