package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.protocol.geometry.Edges;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.style.StyleEngine;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A document's boxes. They last from one layout to the next, which redoes only what has changed. */
public final class BoxTree {
    /** Several long novels. Each word takes far more memory in a line than in the DOM. */
    public static final int MOST_CHARACTERS = 2_000_000;

    private final Document document;
    private final StyleEngine styles;
    private BoxTreeBuilder builder;
    private Box viewport;
    private BoxTreeEdits edits;
    private long layouts;

    private BoxTree(Document document, StyleEngine styles) {
        this.document = document;
        this.styles = styles;
        build();
    }

    public static BoxTree layOut(Document document, StyleEngine styles, Size size) {
        BoxTree tree = new BoxTree(document, styles);
        Scrollbars.layOut(tree.viewport, size, tree.builder.epoch);
        return tree;
    }

    /** Lays out again, with the {@link #edits} since the last time. */
    public void update(Size size) {
        layouts++;
        if (isCutShort() || !edits.apply() || isCutShort()) {
            Edges scrollbars = viewport.scrollbars;
            build();
            viewport.scrollbars = scrollbars;
        }
        Scrollbars.layOut(viewport, size, builder.epoch);
    }

    private void build() {
        builder = new BoxTreeBuilder(styles, details -> details.has("open"));
        viewport = builder.build(document);
        edits = new BoxTreeEdits(document, styles, builder);
        propagateOverflow();
    }

    /** Must hear of each change to the document and to its styles. */
    public BoxTreeEdits edits() {
        return edits;
    }

    /** Tells one layout from the next. */
    public long version() {
        return layouts;
    }

    public int size() {
        return builder.boxCount;
    }

    public Box viewport() {
        return viewport;
    }

    /** Whether text past {@link #MOST_CHARACTERS} was left out. */
    public boolean isCutShort() {
        return builder.characters > MOST_CHARACTERS;
    }

    /** Null if the element is not rendered. */
    public @Nullable Box boxOf(Element element) {
        return builder.principals.get(element);
    }

    /** In tree order. */
    public List<Box> boxes() {
        List<Box> all = new ArrayList<>(size());
        collect(viewport, all);
        return all;
    }

    private static void collect(Box box, List<Box> all) {
        all.add(box);
        box.children.forEach(child -> collect(child, all));
    }

    /** Whether an image, a control or the like now shows something else than was laid out. */
    public boolean contentChanged(Element element) {
        if (element.is("details")) {
            return element.has("open") != builder.openDetails.contains(element);
        }
        Box box = boxOf(element);
        if (box != null && !box.spans.equals(TableGrid.Spans.of(box))) {
            return true;
        }
        return box != null && !Objects.equals(box.replaced, ReplacedContent.of(element, box.style));
    }

    // https://drafts.csswg.org/css-overflow-3/#overflow-propagation
    private void propagateOverflow() {
        Box root = builder.principals.get(document.documentElement());
        Box source = root != null && root.clips()
                ? root
                : document.body().map(builder.principals::get).orElse(null);
        if (source != null && source.clips()) {
            source.gaveOverflowAway = true;
            viewport.style = viewport.style
                    .with(Property.OVERFLOW_X, source.style.get(Property.OVERFLOW_X))
                    .with(Property.OVERFLOW_Y, source.style.get(Property.OVERFLOW_Y));
        }
    }
}
