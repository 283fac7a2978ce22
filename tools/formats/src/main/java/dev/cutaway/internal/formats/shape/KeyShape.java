package dev.cutaway.internal.formats.shape;

import dev.cutaway.internal.formats.input.Wording;
import dev.cutaway.internal.formats.yaml.Node;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A key of the keyboard: one character, or a name in any case, after any modifiers such as {@code Control+}. */
public final class KeyShape {
    private static final List<String> NAMES = Stream.concat(
                    Stream.of(
                            "Enter",
                            "Tab",
                            "Space",
                            "Escape",
                            "Backspace",
                            "Delete",
                            "Insert",
                            "ArrowUp",
                            "ArrowDown",
                            "ArrowLeft",
                            "ArrowRight",
                            "PageUp",
                            "PageDown",
                            "Home",
                            "End"),
                    IntStream.rangeClosed(1, 12).mapToObj(number -> "F" + number))
            .toList();

    private static final List<String> MODIFIERS = List.of("Alt", "Control", "Meta", "Shift");

    private KeyShape() {}

    /** The modifiers, and then the key, which may itself be a plus sign. */
    public static List<String> split(String chord) {
        return List.of(chord.split("(?<=[^+])\\+(?=.)", -1));
    }

    public static Shape modifier() {
        return new ScalarShape(
                "a modifier key", Schemas.text(), (scalar, name) -> modifierNamed(scalar.text(), scalar, name));
    }

    private static String modifierNamed(String text, Node.Scalar scalar, String name) {
        String written = text.strip().equalsIgnoreCase("Ctrl") ? "Control" : text.strip();
        return MODIFIERS.stream()
                .filter(written::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> scalar.error("%s knows no modifier key `%s`; %s"
                        .formatted(name, written, Wording.suggest(written, MODIFIERS))));
    }

    public static Shape key() {
        return new ScalarShape("a key", Schemas.text(), (scalar, name) -> {
            List<String> parts = split(scalar.text());
            StringBuilder held = new StringBuilder();
            for (String part : parts.subList(0, parts.size() - 1)) {
                held.append(modifierNamed(part, scalar, name)).append('+');
            }
            String text = parts.get(parts.size() - 1);
            if (text.codePointCount(0, text.length()) == 1) {
                return held + text;
            }
            return held
                    + NAMES.stream()
                            .filter(text.strip()::equalsIgnoreCase)
                            .findFirst()
                            .orElseThrow(() -> scalar.error("%s takes one character or a key's name, not %s; %s"
                                    .formatted(name, scalar.describe(), Wording.suggest(text, NAMES))));
        });
    }
}
