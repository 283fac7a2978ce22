package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.protocol.geometry.Edges;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a box whose children are blocks keeps, so that a change to one of them costs little however many there are. */
final class StackMemo {
    /** What the places of the children depend on. */
    record Frame(double width, double left, double top) {
        static Frame of(Box box) {
            Edges insets = box.insets();
            return new Frame(box.contentWidth(), insets.left(), insets.top());
        }
    }

    /** Null if the last layout cannot be resumed, as when floats took part. */
    @Nullable
    Frame frame;

    double heightBasis;
    boolean usesHeightBasis;
    boolean hasBaselines;

    /** What the children before that index ask for together. None of them floats. */
    private ContentWidths widths = ContentWidths.ZERO;

    private int widthsEnd;
    private int firstChanged;

    void forgetWidthsFrom(int index) {
        firstChanged = Math.min(firstChanged, index);
    }

    /** What the children ask for; null if one floats. */
    @Nullable
    ContentWidths contentWidths(Box box) {
        int changed = Math.min(firstChanged, box.children.size());
        if (changed < widthsEnd) {
            widths = ContentWidths.ZERO;
            widthsEnd = 0;
        }
        ContentWidths before = including(widths, box.children.subList(widthsEnd, changed));
        if (before == null) {
            return null;
        }
        widths = before;
        widthsEnd = changed;
        firstChanged = ChildRange.END;
        return including(before, box.children.subList(changed, box.children.size()));
    }

    private static @Nullable ContentWidths including(ContentWidths start, List<Box> children) {
        double min = start.min();
        double max = start.max();
        for (int i = 0; i < children.size(); i++) {
            Box child = children.get(i);
            if (child.memo.contribution == null && child.isFloat()) {
                return null;
            }
            ContentWidths asked = Layout.keptContribution(child);
            min = Math.max(min, asked.min());
            max = Math.max(max, asked.max());
        }
        return new ContentWidths(min, Math.max(min, max));
    }
}
