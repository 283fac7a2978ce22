package dev.cutaway.internal.web.policy;

import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.List;

/** An iframe's {@code allow} attribute: https://w3c.github.io/webappsec-permissions-policy/#container-policies */
public record ContainerPolicy(String attribute) {
    /** For a feature that reaches same-origin frames by default. A directive's {@code 'src'} is taken to match. */
    public boolean delegates(String feature, Origin parent, Origin child) {
        for (String directive : attribute.split(";", -1)) {
            List<String> words = List.of(directive.strip().split("\\s+", -1));
            if (words.get(0).equals(feature)) {
                return words.size() == 1 || words.stream().skip(1).anyMatch(word -> matches(word, parent, child));
            }
        }
        return parent.isSameOrigin(child);
    }

    private static boolean matches(String word, Origin parent, Origin child) {
        return switch (Ascii.lower(word)) {
            case "*", "'src'" -> true;
            case "'self'" -> parent.isSameOrigin(child);
            default -> Url.parse(word).filter(child::isSameOrigin).isPresent();
        };
    }
}
