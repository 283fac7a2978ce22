package dev.cutaway.internal.inspector.story;

import dev.cutaway.formats.Event;
import java.util.Objects;

/** Pieces of captions. A report may come from another version, so a missing field is just left out. */
final class Phrases {
    private static final int LONGEST_EXCERPT = 120;

    private Phrases() {}

    static String field(Event event, String key) {
        return Objects.toString(event.data().get(key), "");
    }

    static String sentence(String clause) {
        boolean startsWithWord = clause.matches("(?s)[a-z]+('s)?,? .*");
        String text = startsWithWord ? Character.toUpperCase(clause.charAt(0)) + clause.substring(1) : clause;
        return text.matches("(?s).*[.?!]") ? text : text + ".";
    }

    /** The start of a text, on one line. */
    static String excerpt(String text) {
        String line = text.strip().replaceAll("\\s+", " ");
        boolean fits = line.codePointCount(0, line.length()) <= LONGEST_EXCERPT;
        return fits ? line : line.substring(0, line.offsetByCodePoints(0, LONGEST_EXCERPT)) + "...";
    }
}
