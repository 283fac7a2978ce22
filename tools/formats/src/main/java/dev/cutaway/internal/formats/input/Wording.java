package dev.cutaway.internal.formats.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** The parts of an error message that hold a user's text. */
public final class Wording {
    private static final int EXCERPT_LENGTH = 70;

    private Wording() {}

    /** The start of the text on one line, in backquotes. */
    public static String quote(String text) {
        return "`" + excerpt(text) + "`";
    }

    /** The start of the text on one line. */
    public static String excerpt(String text) {
        String line = text.strip().lines().findFirst().orElse("");
        if (line.codePointCount(0, line.length()) > EXCERPT_LENGTH) {
            line = line.substring(0, line.offsetByCodePoints(0, EXCERPT_LENGTH));
        }
        return printable(line) + (line.length() < text.strip().length() ? "..." : "");
    }

    /** A JSON parser's complaint, without its advice to programmers. */
    public static String notJson(String complaint) {
        return "not valid JSON: "
                + complaint.replaceFirst(
                        "(?s)( \\((start marker|for \\w+ starting) at | \\(not recognized as one|: enable `).*", "");
    }

    /** Whether the character turns the text after it around, which can make a line read as another. */
    public static boolean setsDirection(int character) {
        return (character >= 0x202a && character <= 0x202e) || (character >= 0x2066 && character <= 0x2069);
    }

    /** Spells out the characters that could drive a terminal or hide in it. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT || c == 0xa0) {
                safe.append("\\u%04X".formatted(c));
            } else {
                safe.appendCodePoint(c);
            }
        });
        return safe.toString();
    }

    /** "did you mean …?" if one of the choices is close to the word, else the list of them. */
    public static String suggest(String word, Collection<String> choices) {
        return closest(word, choices)
                .map(choice -> "did you mean " + quote(choice) + "?")
                .orElse("use one of " + String.join(", ", choices));
    }

    /** The choice that the word is most likely a slip of. */
    public static Optional<String> closest(String word, Collection<String> choices) {
        String typed = word.toLowerCase(Locale.ROOT);
        int tolerance = Math.min(3, Math.max(1, typed.length() / 3));
        return choices.stream()
                .filter(choice -> Math.abs(choice.length() - typed.length()) <= tolerance)
                .filter(choice -> distance(typed, choice) <= tolerance)
                .min(Comparator.comparingInt(choice -> distance(typed, choice)));
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
