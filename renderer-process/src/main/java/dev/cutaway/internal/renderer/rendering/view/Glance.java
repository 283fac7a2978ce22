package dev.cutaway.internal.renderer.rendering.view;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.html.SvgElement;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.layout.BoxTree;
import dev.cutaway.internal.renderer.rendering.style.ComputedStyle;
import dev.cutaway.internal.renderer.rendering.style.StyleEngine;
import dev.cutaway.internal.renderer.rendering.svg.SvgPlace;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A document's style and layout for an onlooker. Where the view's own are out of date, these are made apart and thrown
 * away, since updating the view would start transitions, fetch fonts and ask for a frame.
 */
public final class Glance {
    private final FrameView view;
    private @Nullable StyleEngine styles;
    private @Nullable BoxTree boxes;

    public Glance(FrameView view) {
        this.view = view;
        if (view.isUpToDate()) {
            styles = view.styles();
            boxes = view.boxes();
        }
    }

    public StyleEngine styles() {
        if (styles == null) {
            Size size = size();
            styles = new StyleEngine(view.document());
            styles.setSheets(new AuthorSheets(view.document(), size).byRoot());
            styles.recalculate(size, view.now());
        }
        return styles;
    }

    public BoxTree boxes() {
        if (boxes == null) {
            boxes = BoxTree.layOut(view.document(), styles(), size());
        }
        return boxes;
    }

    /** The border box in the viewport. Empty if the element is not rendered. */
    public Optional<Rect> clientRect(Element element) {
        Box box = boxes().boxOf(element);
        if (box != null) {
            return Optional.of(view.scrolling().toViewport(box).map(box.borderBox()));
        }
        return element instanceof SvgElement
                ? SvgPlace.of(element, boxes(), styles())
                        .flatMap(place -> place.bounds()
                                .map(view.scrolling()
                                        .toViewport(place.rootBox())
                                        .times(place.toPage())::map))
                : Optional.empty();
    }

    public Point scrollOffset() {
        return view.scrolling().offset(boxes().viewport());
    }

    /** Whether neither {@code display} nor {@code visibility} hides the element. */
    public boolean isShown(Element element) {
        ComputedStyle style = styles().rendered(element, "");
        return style != null && !style.display().equals("none") && style.isVisible();
    }

    private Size size() {
        Element owner = view.frame().localOwner().orElse(null);
        if (owner == null) {
            return view.widget().size();
        }
        return view.parent()
                .map(parent -> new Glance(parent).boxes().boxOf(owner))
                .map(box -> box.contentBox().snapped().size())
                .orElse(new Size(0, 0));
    }
}
