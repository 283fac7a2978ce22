package dev.cutaway.internal.web.url;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.web.text.Ascii;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Applies the <a href="https://publicsuffix.org/list/">Public Suffix List</a>, with its private section. */
public final class PublicSuffixes {
    /** RFC 6761 keeps these out of the list, so most scenarios never pay for reading it. */
    private static final Set<String> RESERVED = Set.of("test", "example", "invalid", "localhost");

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
        for (int i = 0; i < last; i++) {
            if (Rules.ALL.contains("!" + from(labels, i))) {
                return i + 1;
            }
            if (Rules.ALL.contains(from(labels, i)) || Rules.ALL.contains("*." + from(labels, i + 1))) {
                return i;
            }
        }
        return last;
    }

    private static String from(List<String> labels, int start) {
        return String.join(".", labels.subList(start, labels.size()));
    }

    /** Read on first use, from the copy in the public-suffix-list library, whose own index is slow to build. */
    private static final class Rules {
        static final Set<String> ALL = read();

        private static Set<String> read() {
            InputStream list = Objects.requireNonNull(
                    PublicSuffixes.class.getClassLoader().getResourceAsStream("effective_tld_names.dat"),
                    "The public-suffix-list library is not on the class path");
            try (BufferedReader reader = new BufferedReader(new InputStreamReader(list, UTF_8))) {
                Set<String> rules = new HashSet<>(1 << 14);
                for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                    if (!line.isEmpty() && !line.startsWith("//")) {
                        rules.add(
                                Ascii.all(line, c -> c < 0x80)
                                        ? line
                                        : Idna.toAscii(line).orElse(line));
                    }
                }
                return Collections.unmodifiableSet(rules);
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read the Public Suffix List", e);
            }
        }
    }
}
