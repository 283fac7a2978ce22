package dev.cutaway.internal.browser.tab;

import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.internal.web.url.Url;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;

/** Turns what the user types into a URL: an address if it looks like one, and else a search. */
public final class AddressBar {
    private static final Set<String> SCHEMES = Set.of(
            "http",
            "https",
            "about",
            "data",
            "blob",
            "file",
            "javascript",
            "chrome",
            "chrome-extension",
            "moz-extension",
            "view-source",
            "mailto",
            "ftp");

    private final Tracer tracer;
    private final Optional<String> searchTemplate;

    /** @param searchTemplate the search engine's URL, with {@code %s} for the query */
    public AddressBar(Tracer tracer, Optional<String> searchTemplate) {
        this.tracer = tracer;
        this.searchTemplate = searchTemplate;
    }

    /** Empty if the text is no address and there is no search engine. */
    public Optional<Url> resolve(String typed) {
        String text = typed.strip();
        return asUrl(text)
                .or(() -> asHost(text).map(url -> explain(new LooksLikeHost(text, url), url)))
                .or(() -> asSearch(text).map(url -> explain(new NoAddress(text, url), url)));
    }

    /** The text as an address, never as a search. */
    public static Optional<Url> addressIn(String text) {
        return asUrl(text).or(() -> asHost(text));
    }

    private static Optional<Url> asUrl(String text) {
        return Url.parse(text).filter(url -> SCHEMES.contains(url.scheme()));
    }

    private static Optional<Url> asHost(String text) {
        return Url.parse("https://" + text)
                .filter(url -> text.chars().noneMatch(Character::isWhitespace) && !url.hasCredentials())
                .filter(url -> url.host().equals("localhost") || (url.host().contains(".") && text.contains(".")))
                .flatMap(url -> url.host().equals("localhost") ? Url.parse("http://" + text) : Optional.of(url));
    }

    private Optional<Url> asSearch(String text) {
        String query = URLEncoder.encode(text, StandardCharsets.UTF_8);
        return searchTemplate.flatMap(template -> Url.parse(template.replace("%s", query)));
    }

    private Url explain(Reason reason, Url url) {
        tracer.decision("AddressBar", reason);
        return url;
    }

    record LooksLikeHost(String text, Url url) implements Reason {
        @Override
        public String why() {
            return "\"%s\" has no scheme but begins with a host name, so it is read as %s".formatted(text, url);
        }
    }

    record NoAddress(String text, Url url) implements Reason {
        @Override
        public String why() {
            return "\"%s\" is no address, so it goes to the search engine as %s".formatted(text, url);
        }
    }
}
