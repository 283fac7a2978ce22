package dev.cutaway.internal.web.url;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Applies the <a href="https://publicsuffix.org/list/">Public Suffix List</a>, with its private section. */
public final class PublicSuffixes {
    /** RFC 6761 keeps these out of the list, so most scenarios never pay for reading it. */
    private static final Set<String> RESERVED = Set.of("test", "example", "invalid", "localhost");

    /** Twice what the list needs. Trying every suffix of a host with thousands of labels would take minutes. */
    private static final int MOST_LABELS_OF_A_RULE = 16;

    private PublicSuffixes() {}

    /** The public suffix of a canonical host and one label more; empty for an IP address or a public suffix itself. */
    public static Optional<String> registrableDomain(String host) {
        if (host.isEmpty() || host.startsWith(".") || Hosts.isIpAddress(host)) {
            return Optional.empty();
        }
        String finalDot = host.endsWith(".") ? "." : "";
        List<String> labels =
                List.of(host.substring(0, host.length() - finalDot.length()).split("\\.", -1));
        int start = suffixStart(labels) - 1;
        return start < 0 ? Optional.empty() : Optional.of(from(labels, start) + finalDot);
    }

    private static int suffixStart(List<String> labels) {
        int last = labels.size() - 1;
        if (RESERVED.contains(labels.get(last))) {
            return last;
        }
        Set<String> rules = Rules.below(labels.get(last));
        for (int i = Math.max(0, labels.size() - MOST_LABELS_OF_A_RULE); i < last; i++) {
            if (rules.contains("!" + from(labels, i))) {
                return i + 1;
            }
            if (rules.contains(from(labels, i)) || rules.contains("*." + from(labels, i + 1))) {
                return i;
            }
        }
        return last;
    }

    private static String from(List<String> labels, int start) {
        return String.join(".", labels.subList(start, labels.size()));
    }

    /**
     * From the copy in the public-suffix-list library, whose own index is slow to build. Every process that meets a site
     * needs some rules, so each top-level domain's are picked from the text on first use.
     */
    private static final class Rules {
        private static final String TEXT = read();
        private static final Map<String, Set<String>> BY_DOMAIN = new ConcurrentHashMap<>();
        private static final int DOMAINS_KEPT = 2000;

        static Set<String> below(String topLevelDomain) {
            return BY_DOMAIN.size() < DOMAINS_KEPT
                    ? BY_DOMAIN.computeIfAbsent(topLevelDomain, Rules::pick)
                    : pick(topLevelDomain);
        }

        private static Set<String> pick(String topLevelDomain) {
            // The list spells international names in Unicode, so every line may be one of theirs.
            String ending = topLevelDomain.startsWith("xn--") ? "\n" : "." + topLevelDomain + "\n";
            Set<String> rules = new HashSet<>();
            for (int at = TEXT.indexOf(ending); at >= 0; at = TEXT.indexOf(ending, at + 1)) {
                String line = TEXT.substring(TEXT.lastIndexOf('\n', at - 1) + 1, at + ending.length() - 1);
                if (!line.startsWith("//")) {
                    String rule = new String(line.getBytes(ISO_8859_1), UTF_8);
                    String ascii = rule.length() == line.length()
                            ? rule
                            : Idna.toAscii(rule).orElse(rule);
                    if (ascii.endsWith("." + topLevelDomain)) {
                        rules.add(ascii);
                    }
                }
            }
            return rules;
        }

        /** Undecoded, which takes a copy and no more. */
        private static String read() {
            try (InputStream list = Objects.requireNonNull(
                    PublicSuffixes.class.getClassLoader().getResourceAsStream("effective_tld_names.dat"),
                    "The public-suffix-list library is not on the class path")) {
                return new String(list.readAllBytes(), ISO_8859_1);
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read the Public Suffix List", e);
            }
        }
    }
}
