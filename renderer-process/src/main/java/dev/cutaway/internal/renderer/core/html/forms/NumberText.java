package dev.cutaway.internal.renderer.core.html.forms;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** The text of a <a href="https://html.spec.whatwg.org/#number-state-(type=number)">number field</a>, in English. */
public final class NumberText {
    private static final Pattern VALID = Pattern.compile("-?(\\d+(\\.\\d+)?|\\.\\d+)([eE][-+]?\\d+)?");

    private NumberText() {}

    /** Empty unless it is a valid floating-point number. Its size is a double's, so arithmetic on it stays cheap. */
    public static Optional<BigDecimal> parse(String text) {
        return Optional.of(text)
                .filter(VALID.asMatchPredicate())
                .map(Double::valueOf)
                .filter(Double::isFinite)
                .map(BigDecimal::valueOf);
    }

    /** Whether a character may be typed between two parts of the text, by Chromium's rules. */
    public static boolean accepts(String before, String character, String after) {
        String both = before + after;
        return switch (character) {
            case "." -> !both.contains(".") && !hasExponent(before) && !after.matches("(.*[^eE])?[-+].*");
            case "e", "E" -> !hasExponent(both) && !after.contains(".");
            case "-", "+" -> !both.matches(".*[-+].*[-+].*") && (!hasExponent(both) || before.matches("(.*[eE])?"));
            default -> character.matches("[0-9]") && !(after.matches("[-+].*") && before.matches("(.*[eE])?"));
        };
    }

    static String sanitize(String value) {
        return parse(value).isPresent() ? value : "";
    }

    /** A person may begin with a plus sign, and pause after the point. */
    static String valueOfTyped(String text) {
        return sanitize(text.replaceFirst("^\\+(?=[\\d.])", "").replaceFirst("\\.$", ""));
    }

    private static boolean hasExponent(String text) {
        return text.contains("e") || text.contains("E");
    }
}
