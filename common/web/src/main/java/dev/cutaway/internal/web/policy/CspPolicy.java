package dev.cutaway.internal.web.policy;

import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.url.Origin;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One serialised policy of a {@link ContentSecurityPolicy}.
 *
 * @param self what {@code 'self'} means, which stays the same when another document inherits the policy
 */
public record CspPolicy(String text, Map<String, List<String>> directives, Origin self, boolean reportOnly) {
    /** https://w3c.github.io/webappsec-csp/#parse-serialized-policy */
    static CspPolicy parse(String text, Origin self, boolean reportOnly, List<String> ignored) {
        Map<String, List<String>> directives = new LinkedHashMap<>();
        for (String directive : text.split(";", -1)) {
            List<String> words = Ascii.words(directive);
            if (!words.isEmpty() && !ignored.contains(Ascii.lower(words.get(0)))) {
                directives.putIfAbsent(Ascii.lower(words.get(0)), List.copyOf(words.subList(1, words.size())));
            }
        }
        return new CspPolicy(text.trim(), Collections.unmodifiableMap(directives), self, reportOnly);
    }

    /** The name of the endpoint group that violations go to. */
    public Optional<String> reportTo() {
        return directives.getOrDefault("report-to", List.of()).stream().findFirst();
    }

    /** The URLs of the older {@code report-uri} directive, which {@code report-to} overrides. */
    public List<String> reportUris() {
        return reportTo().isPresent() ? List.of() : directives.getOrDefault("report-uri", List.of());
    }

    Optional<CspViolation> check(CspDirective directive, String blocked, Predicate<SourceList> allows) {
        for (String name : directive.fallbackChain()) {
            List<String> sources = directives.get(name);
            if (sources != null) {
                return allows.test(new SourceList(sources, self))
                        ? Optional.empty()
                        : Optional.of(new CspViolation(
                                this, directive, (name + " " + String.join(" ", sources)).trim(), blocked));
            }
        }
        return Optional.empty();
    }
}
