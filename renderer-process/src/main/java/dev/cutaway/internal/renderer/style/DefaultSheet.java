package dev.cutaway.internal.renderer.style;

import dev.cutaway.internal.renderer.scope.Agent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The browser's own style sheet, parsed once for each renderer. */
final class DefaultSheet {
    final RuleSet rules;

    private DefaultSheet() {
        List<String> unsupported = new ArrayList<>();
        try (InputStream css = Objects.requireNonNull(DefaultSheet.class.getResourceAsStream("default.css"))) {
            rules = new RuleSet(new String(css.readAllBytes(), StandardCharsets.UTF_8), unsupported);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        if (!unsupported.isEmpty()) {
            throw new IllegalStateException("default.css uses " + unsupported);
        }
    }

    static DefaultSheet of(Agent agent) {
        return agent.supplements().get(DefaultSheet.class, DefaultSheet::new);
    }
}
