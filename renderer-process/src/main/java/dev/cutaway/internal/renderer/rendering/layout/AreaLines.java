package dev.cutaway.internal.renderer.rendering.layout;

import java.util.ArrayList;
import java.util.List;

/** Wraps the text of a text area: after a space or a hyphen, and inside a word that is longer than a line. */
public final class AreaLines {
    private AreaLines() {}

    /** Gives the first {@code most} lines. */
    public static List<String> wrap(List<String> paragraphs, Font font, double width, int most) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : paragraphs) {
            int start = 0;
            while (lines.size() < most) {
                int end = lineEnd(paragraph, start, font, width);
                lines.add(paragraph.substring(start, end));
                start = end;
                if (end == paragraph.length()) {
                    break;
                }
            }
        }
        return lines;
    }

    private static int lineEnd(String text, int start, Font font, double width) {
        double used = 0;
        int lastChance = start;
        for (int at = start; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            char next = text.charAt(at);
            used += font.width(Character.toString(text.codePointAt(at)));
            // Spaces hang over the edge.
            if (used > width && next != ' ' && at > start) {
                return lastChance > start ? lastChance : at;
            }
            lastChance = next == ' ' || InlineItems.breaksAfter(next) ? at + 1 : lastChance;
        }
        return text.length();
    }
}
