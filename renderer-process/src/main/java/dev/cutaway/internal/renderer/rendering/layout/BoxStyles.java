package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.FlatTree;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.style.ComputedStyle;
import dev.cutaway.internal.renderer.rendering.style.StyleEngine;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Gives boxes that stay the new styles of their elements. */
final class BoxStyles {
    private static final Set<Property> BORDERS = EnumSet.range(Property.BORDER_TOP_STYLE, Property.BORDER_LEFT_WIDTH);

    /** @param inside whether text, wrappers or pseudo-elements are concerned too */
    private record News(boolean needsLayout, boolean inside) {
        News and(News other) {
            return new News(needsLayout || other.needsLayout, inside || other.inside);
        }
    }

    private final StyleEngine styles;
    private final BoxTreeBuilder builder;
    private Map<Element, News> waiting = new HashMap<>();
    private Set<Box> tablesWithNewBorders = new HashSet<>();

    BoxStyles(StyleEngine styles, BoxTreeBuilder builder) {
        this.styles = styles;
        this.builder = builder;
    }

    void note(Element element, ComputedStyle before, ComputedStyle after, boolean needsLayout) {
        boolean inside = !after.handsDownAlike(before)
                || styles.rendered(element, "before") != null
                || styles.rendered(element, "after") != null;
        waiting.merge(element, new News(needsLayout, inside), News::and);
    }

    void apply() {
        if (!waiting.isEmpty()) {
            waiting.forEach(this::apply);
            waiting = new HashMap<>();
        }
    }

    Set<Box> takeTablesWithNewBorders() {
        Set<Box> taken = tablesWithNewBorders;
        tablesWithNewBorders = new HashSet<>();
        return taken;
    }

    private void apply(Element element, News news) {
        Box box = builder.principals.get(element);
        if (box == null) {
            // With display: contents, its text is in the box of an ancestor.
            ComputedStyle style = styles.rendered(element, "");
            if (style != null && style.display().equals("contents")) {
                FlatTree.lineage(element)
                        .map(builder.principals::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresent(above -> restyleInside(above, false));
            }
            return;
        }
        ComputedStyle before = box.style;
        restyle(box, news.needsLayout);
        if (news.inside) {
            restyleInside(box, news.needsLayout);
        }
        if (box.parent != null && box.parent.isViewport()) {
            restyleInside(box.parent, false);
        }
        Box table = news.needsLayout ? TableGrid.around(box) : null;
        if (table != null && BORDERS.stream().anyMatch(property -> box.style.differs(before, property))) {
            tablesWithNewBorders.add(table);
        }
    }

    private void restyleInside(Box parent, boolean needsLayout) {
        for (Box child : parent.children) {
            if (!child.isPrincipal()) {
                restyle(child, needsLayout);
                restyleInside(child, needsLayout);
            }
        }
    }

    private void restyle(Box box, boolean needsLayout) {
        Element element = box.element();
        ComputedStyle style = element == null ? null : styles.rendered(element, box.source.pseudo());
        if (style == null) {
            return;
        }
        if (box.isAnonymous()) {
            box.setStyle(box.kind == Box.Kind.TEXT ? style.ofText() : style.anonymous(box.style.display()));
        } else {
            // A legend or a broken image may have been given another display than its own.
            boolean same = style.display().equals(box.style.display());
            box.setStyle(same ? style : style.with(Property.DISPLAY, box.style.get(Property.DISPLAY)));
        }
        if (needsLayout) {
            LayoutMemo.invalidate(box, 0, ChildRange.END);
        } else if (box.isTransformed()) {
            // A transform needs no layout, but the next one takes it into the overflow.
            LayoutMemo.invalidate(box, box.children.size(), box.children.size());
        }
    }
}
