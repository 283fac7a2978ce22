package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.renderer.core.dom.BoundaryPoint;
import dev.cutaway.internal.renderer.core.dom.Text;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.web.text.Ascii;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The part of a text node that is on one line, with the way between its characters and their places. */
public final class TextRun {
    private final Text node;
    private final Box box;
    private final Box.Fragment fragment;

    /** For each character that is shown, its offset in the node; and then the offset at which the run ends. */
    private final int[] offsets;

    private TextRun(Text node, Box box, Box.Fragment fragment, int from) {
        this.node = node;
        this.box = box;
        this.fragment = fragment;
        offsets = align(box.text, from, fragment.text(), box.style.keyword(Property.WHITE_SPACE));
    }

    /** Those in and below a box, in tree order. */
    public static Stream<TextRun> below(Box box) {
        Text node = box.textNode;
        if (node == null) {
            return box.children.stream().flatMap(TextRun::below);
        }
        List<TextRun> runs = new ArrayList<>();
        int from = 0;
        for (Box.Fragment fragment : box.fragments()) {
            TextRun run = new TextRun(node, box, fragment, from);
            runs.add(run);
            from = run.end();
        }
        return runs.stream();
    }

    /** Finds the shown characters in the source, past the white space that layout dropped. */
    private static int[] align(String source, int from, String shown, String whiteSpace) {
        boolean keepsSpaces = whiteSpace.equals("pre") || whiteSpace.equals("pre-wrap");
        int[] offsets = new int[shown.length() + 1];
        int at = from;
        for (int i = 0; i < shown.length(); ) {
            boolean space = InlineItems.isSpace(shown.charAt(i));
            at = Ascii.skip(source, at, c -> keepsSpaces ? c == '\n' : !space && InlineItems.isSpace(c));
            int count = keepsSpaces && source.startsWith("\t", at) ? InlineItems.TAB.length() : 1;
            for (; count > 0 && i < shown.length(); count--) {
                offsets[i++] = at;
            }
            at = Math.min(at + 1, source.length());
        }
        offsets[shown.length()] = at;
        return offsets;
    }

    public Text node() {
        return node;
    }

    public Box box() {
        return box;
    }

    public Rect rect() {
        return fragment.rect();
    }

    public int start() {
        return offsets[0];
    }

    public int end() {
        return offsets[offsets.length - 1];
    }

    /** The rectangle of what it shows between two offsets in the node. */
    public Rect rect(int from, int to) {
        return Rect.between(leftOf(from), rect().y(), leftOf(to), rect().bottom());
    }

    private double leftOf(int offset) {
        int count = (int) Arrays.stream(offsets).filter(each -> each < offset).count();
        return count >= fragment.text().length()
                ? rect().right()
                : rect().x() + Sizing.snap(box.font().width(fragment.text().substring(0, count)));
    }

    /** The place between two characters that is nearest to a position on the line. */
    public BoundaryPoint pointAt(double x) {
        String text = fragment.text();
        int index = 0;
        for (double left = rect().x(); index < text.length(); ) {
            int next = text.offsetByCodePoints(index, 1);
            double width = box.font().width(text.substring(index, next));
            if (left + width / 2 > x) {
                break;
            }
            left += width;
            index = next;
        }
        return new BoundaryPoint(node, Math.min(offsets[index], node.length()));
    }
}
