package dev.cutaway.internal.formats.secrets;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * Looks for many values at once, in any case and behind any escapes, in a time that grows with the text and hardly with
 * their number. A value that was cut short with an ellipsis is found too.
 */
public final class Search {
    /** Nothing shorter is looked for. */
    static final int SHORTEST = 4;

    /** What a cut may leave of an escape, before its ellipsis. */
    private static final int LONGEST_STUMP = 5;

    private record Sought(String value, boolean wholeWord) {}

    private final NavigableMap<CharBuffer, Sought> spellings = new TreeMap<>();
    /** The hashes of how the spellings begin, which rule out nearly every place. */
    private final BitSet beginnings = new BitSet();

    public void add(String value) {
        add(value, value, false);
    }

    void add(String spelling, String value, boolean wholeWord) {
        for (Excerpt reading : Excerpt.of(spelling).readings()) {
            char[] folded = fold(reading.text());
            if (folded.length >= SHORTEST) {
                spellings.putIfAbsent(CharBuffer.wrap(folded), new Sought(value, wholeWord));
                beginnings.set(hashAt(folded, 0));
            }
        }
    }

    public String replace(String text, UnaryOperator<String> replacement) {
        return Span.replace(text, in(text), replacement);
    }

    List<Span> in(String text) {
        List<Span> found = new ArrayList<>();
        if (!spellings.isEmpty()) {
            Excerpt.of(text).readings().forEach(reading -> scan(reading, found));
        }
        return found;
    }

    private void scan(Excerpt reading, List<Span> found) {
        char[] folded = fold(reading.text());
        for (int at = 0; at + SHORTEST <= folded.length; at++) {
            if (beginnings.get(hashAt(folded, at))) {
                Span match = cutShort(reading.text(), folded, at).orElse(null);
                Span whole = longest(folded, at).orElse(null);
                if (match == null || (whole != null && whole.end() >= match.end())) {
                    match = whole;
                }
                if (match != null) {
                    found.add(reading.span(at, match.end(), match.value()));
                    at = match.end() - 1;
                }
            }
        }
    }

    /** Whatever the text begins with sorts before it, and shares its own length with everything between them. */
    private Optional<Span> longest(char[] text, int at) {
        int length = text.length - at;
        while (length >= SHORTEST) {
            CharBuffer rest = CharBuffer.wrap(text, at, length);
            Map.Entry<CharBuffer, Sought> before = spellings.floorEntry(rest);
            if (before == null) {
                break;
            }
            int shared = shared(before.getKey(), rest);
            if (shared < before.getKey().length()) {
                length = shared;
            } else if (before.getValue().wholeWord && (isInWord(text, at - 1) || isInWord(text, at + shared))) {
                length = shared - 1;
            } else {
                return Optional.of(new Span(at, at + shared, before.getValue().value));
            }
        }
        return Optional.empty();
    }

    private Optional<Span> cutShort(String text, char[] folded, int at) {
        CharBuffer rest = CharBuffer.wrap(folded, at, folded.length - at);
        Map.Entry<CharBuffer, Sought> nearest = spellings.floorEntry(rest);
        Map.Entry<CharBuffer, Sought> after = spellings.higherEntry(rest);
        if (nearest == null || (after != null && shared(after.getKey(), rest) > shared(nearest.getKey(), rest))) {
            nearest = after;
        }
        if (nearest == null || nearest.getValue().wholeWord) {
            return Optional.empty();
        }
        int end = at + shared(nearest.getKey(), rest);
        boolean stump = end < text.length() && "%\\&".indexOf(text.charAt(end)) >= 0;
        // The value's own dot may have matched the first of the three.
        for (int cut = Math.max(end - 1, at + SHORTEST); cut <= end + (stump ? LONGEST_STUMP : 0); cut++) {
            if (text.startsWith("...", cut) || text.startsWith("…", cut)) {
                return Optional.of(new Span(at, cut, nearest.getValue().value));
            }
        }
        return Optional.empty();
    }

    private static int shared(CharBuffer spelling, CharBuffer text) {
        int mismatch = spelling.mismatch(text);
        return mismatch < 0 ? spelling.length() : mismatch;
    }

    private static boolean isInWord(char[] text, int at) {
        return at >= 0 && at < text.length && Character.isLetterOrDigit(text[at]);
    }

    /** A form writes a space as a plus. */
    private static char[] fold(String text) {
        char[] folded = text.toCharArray();
        for (int i = 0; i < folded.length; i++) {
            folded[i] = folded[i] == '+' ? ' ' : Character.toLowerCase(folded[i]);
        }
        return folded;
    }

    private static int hashAt(char[] text, int at) {
        return (((text[at] * 131 + text[at + 1]) * 131 + text[at + 2]) * 131 + text[at + 3]) & 0xfffff;
    }
}
