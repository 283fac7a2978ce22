package dev.cutaway.internal.formats.secrets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;

/**
 * Text that was cut from a document and unescaped, any number of times, and still knows its place there.
 *
 * @param place for each index of the text, and for its end, the index in the document
 */
record Excerpt(String text, IntUnaryOperator place) {
    /** A URL in JSON in a script in an attribute has four. */
    private static final int MOST_LAYERS = 4;

    static Excerpt of(String document) {
        return new Excerpt(document, index -> index);
    }

    Excerpt slice(int start, int end) {
        return new Excerpt(text.substring(start, end), index -> place.applyAsInt(start + index));
    }

    Excerpt stripped() {
        int start = text.length() - text.stripLeading().length();
        return slice(start, start + text.strip().length());
    }

    Span span(int start, int end, String value) {
        return new Span(place.applyAsInt(start), place.applyAsInt(end), value);
    }

    Span span() {
        return span(0, text.length(), text);
    }

    Excerpt unescaped(Escapes escapes) {
        if (!mayHaveEscapes()) {
            return this;
        }
        Matcher escape = escapes.pattern.matcher(text);
        StringBuilder plain = new StringBuilder();
        int[] places = new int[text.length() + 1];
        int at = 0;
        while (at < text.length()) {
            if (Escapes.mayBeginWith(text.charAt(at))
                    && escape.region(at, text.length()).lookingAt()) {
                for (char c : Escapes.meaningOf(escape.group()).toCharArray()) {
                    places[plain.length()] = at;
                    plain.append(c);
                }
                at = escape.end();
            } else {
                places[plain.length()] = at;
                plain.append(text.charAt(at++));
            }
        }
        places[plain.length()] = at;
        return new Excerpt(plain.toString(), index -> place.applyAsInt(places[index]));
    }

    /** This text, and what it becomes as one layer of escapes after another is taken off. */
    List<Excerpt> readings() {
        List<Excerpt> readings = new ArrayList<>(List.of(this));
        Excerpt last = this;
        while (readings.size() <= MOST_LAYERS) {
            Excerpt next = last.unescaped(Escapes.ANY);
            if (next.text.length() == last.text.length()) {
                break;
            }
            readings.add(next);
            last = next;
        }
        return readings;
    }

    private boolean mayHaveEscapes() {
        return text.contains("\\") || text.contains("&") || text.contains("%") || text.contains("''");
    }
}
