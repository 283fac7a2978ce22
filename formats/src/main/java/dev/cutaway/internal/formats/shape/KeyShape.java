package dev.cutaway.internal.formats.shape;

import dev.cutaway.internal.formats.input.Wording;
import java.util.List;

/** A key of the keyboard: one character, or a name in any case. */
public final class KeyShape {
    private static final List<String> NAMES = List.of(
            "Enter",
            "Tab",
            "Space",
            "Escape",
            "Backspace",
            "Delete",
            "ArrowUp",
            "ArrowDown",
            "ArrowLeft",
            "ArrowRight",
            "PageUp",
            "PageDown",
            "Home",
            "End");

    private KeyShape() {}

    public static Shape key() {
        return new ScalarShape("a key", Schemas.text(), (scalar, name) -> {
            String text = scalar.text();
            if (text.codePointCount(0, text.length()) == 1) {
                return text;
            }
            return NAMES.stream()
                    .filter(text.strip()::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> scalar.error("%s takes one character or a key's name, not %s; %s"
                            .formatted(name, scalar.describe(), Wording.suggest(text, NAMES))));
        });
    }
}
