package dev.cutaway.internal.renderer.rendering.style;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The browser's own style sheet, parsed once. It never changes, so renderers in one JVM share it. */
final class DefaultSheet {
    static final RuleSet RULES = parse();

    private DefaultSheet() {}

    private static RuleSet parse() {
        RuleSet rules;
        List<String> unsupported = new ArrayList<>();
        try (InputStream css = Objects.requireNonNull(DefaultSheet.class.getResourceAsStream("default.css"))) {
            rules = new RuleSet(new String(css.readAllBytes(), StandardCharsets.UTF_8), unsupported);
            rules.parseAllSelectors();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        if (!unsupported.isEmpty()) {
            throw new IllegalStateException("default.css uses " + unsupported);
        }
        return rules;
    }
}
