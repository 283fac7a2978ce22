package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.rendering.style.StyleEngine;
import java.util.Locale;

/** The text that find-in-page reads. As in Chromium, closed details count, and menus and images do not. */
public final class VisibleText {
    private VisibleText() {}

    /** Counts matches that do not overlap. A match may cross inline elements and wrapped lines, but not blocks. */
    public static int count(Document document, StyleEngine styles, String wanted) {
        StringBuilder text = new StringBuilder();
        append(new BoxTreeBuilder(styles, details -> true).build(document), text);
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
        } else if (box.style.isVisible()
                && box.replaced instanceof Replaced.Field field
                && field.look() != Replaced.Field.Look.MENU) {
            text.append(String.join("\n", field.lines()));
        } else if (box.style.isVisible() && box.replaced instanceof Replaced.ListBox list) {
            list.rows().forEach(row -> text.append(row.text()).append('\n'));
        }
        if (box.element() == null || !box.element().is("img")) {
            box.children.forEach(child -> append(child, text));
        }
        text.append(boundary);
    }
}
