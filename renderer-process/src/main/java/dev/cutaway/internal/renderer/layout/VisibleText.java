package dev.cutaway.internal.renderer.layout;

import java.util.Locale;

/** The text that a layout shows, as find-in-page reads it. */
public final class VisibleText {
    private VisibleText() {}

    /** Counts matches that do not overlap. A match may cross inline elements and wrapped lines, but not blocks. */
    public static int count(Box viewport, String wanted) {
        StringBuilder text = new StringBuilder();
        append(viewport, text);
        String haystack = text.toString().toLowerCase(Locale.ROOT);
        String needle = wanted.toLowerCase(Locale.ROOT);
        int count = 0;
        for (int at = haystack.indexOf(needle);
                at >= 0 && !needle.isEmpty();
                at = haystack.indexOf(needle, at + needle.length())) {
            count++;
        }
        return count;
    }

    private static void append(Box box, StringBuilder text) {
        String boundary = box.kind == Box.Kind.TEXT || box.kind == Box.Kind.INLINE ? "" : "\n";
        text.append(boundary);
        if (box.style.isVisible() && box.kind == Box.Kind.TEXT) {
            for (char next : box.text.toCharArray()) {
                boolean space = InlineItems.isSpace(next) || Character.isSpaceChar(next);
                if (!space || text.charAt(text.length() - 1) != ' ') {
                    text.append(space ? ' ' : next);
                }
            }
        } else if (box.style.isVisible() && box.replaced instanceof Replaced.Field field) {
            text.append(String.join("\n", field.lines()));
        }
        for (Box child : box.children) {
            append(child, text);
        }
        text.append(boundary);
    }
}
