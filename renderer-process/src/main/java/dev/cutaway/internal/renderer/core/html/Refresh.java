package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.web.url.Url;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a {@code Refresh} header or pragma <a href="https://html.spec.whatwg.org/#shared-declarative-refresh-steps">asks for</a>. */
public record Refresh(Duration delay, Url url) {
    private static final Pattern SYNTAX = Pattern.compile(
            "(?is)\\s*(?=[\\d.])(\\d{0,9})[\\d.]*(?:(?:\\s*[;,]|\\s)\\s*(?:url\\s*=\\s*)?(?:'([^']*).*|\"([^\"]*).*|(.*)))?");

    public static Optional<Refresh> parse(String content, Document document) {
        Matcher match = SYNTAX.matcher(content);
        if (!match.matches()) {
            return Optional.empty();
        }
        Duration delay = Duration.ofSeconds(Integer.parseInt("0" + match.group(1)));
        return Stream.of(match.group(2), match.group(3), match.group(4))
                .filter(target -> target != null && !target.isEmpty())
                .findFirst()
                .map(document::resolve)
                .orElse(Optional.of(document.url()))
                .map(url -> new Refresh(delay, url));
    }
}
