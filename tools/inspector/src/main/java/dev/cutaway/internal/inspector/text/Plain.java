package dev.cutaway.internal.inspector.text;

import dev.cutaway.internal.formats.input.Wording;
import java.util.stream.Collectors;

/** Makes text that a page wrote safe to show: it can move no cursor, set no colour and reverse no line. */
public final class Plain {
    private Plain() {}

    /** The text on one line, with every control character spelled out. */
    public static String line(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        text.codePoints().forEach(character -> {
            switch (character) {
                case '\n' -> plain.append("\\n");
                case '\r' -> plain.append("\\r");
                case '\t' -> plain.append(' ');
                default ->
                    plain.append(isControl(character) ? "\\u%04x".formatted(character) : Character.toString(character));
            }
        });
        return plain.toString();
    }

    /** As {@link #line}, but line breaks stay. */
    public static String lines(String text) {
        return text.lines().map(Plain::line).collect(Collectors.joining("\n"));
    }

    private static boolean isControl(int character) {

        int type = Character.getType(character);
        return Wording.setsDirection(character)
                || type == Character.CONTROL
                || type == Character.SURROGATE
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR;
    }
}
