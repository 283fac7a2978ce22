package dev.cutaway.internal.renderer.bindings.graal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.web.text.Ascii;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The names that a real browser has, from {@code standard-names.txt}. */
final class StandardNames {
    private static final Map<String, String> LINES = read();
    private static final Map<String, Set<String>> NAMES = new ConcurrentHashMap<>();
    private static final List<String> WITH_STATICS = LINES.keySet().stream()
            .filter(heading -> heading.endsWith("+static"))
            .map(heading -> heading.substring(0, heading.indexOf('+')))
            .toList();

    private StandardNames() {}

    static boolean has(String interfaceName, String member, boolean secureContext) {
        return lists(interfaceName, member) || (secureContext && lists(interfaceName + "+secure", member));
    }

    /** The constructors and namespaces that have static members. */
    static List<String> withStatics() {
        return WITH_STATICS;
    }

    static boolean isConstructible(String interfaceName) {
        return lists("new", interfaceName);
    }

    private static boolean lists(String heading, String name) {
        return NAMES.computeIfAbsent(heading, each -> Set.copyOf(Ascii.words(LINES.getOrDefault(each, ""))))
                .contains(name);
    }

    private static Map<String, String> read() {
        try (InputStream in = Objects.requireNonNull(StandardNames.class.getResourceAsStream("standard-names.txt"))) {
            Map<String, String> lines = new HashMap<>();
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                int colon = line.indexOf(':');
                if (colon > 0 && !line.startsWith("#")) {
                    lines.put(line.substring(0, colon), line.substring(colon + 1));
                }
            }
            return Map.copyOf(lines);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
