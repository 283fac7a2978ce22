package dev.cutaway.internal.renderer.rendering.view;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.ElementState;
import dev.cutaway.internal.renderer.core.html.TopLayer;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.layout.BoxTree;
import dev.cutaway.internal.renderer.rendering.layout.Replaced;
import dev.cutaway.internal.renderer.rendering.paint.EffectValues;
import dev.cutaway.internal.renderer.rendering.paint.ElementId;
import dev.cutaway.internal.renderer.rendering.paint.PaintedDocument;
import dev.cutaway.internal.renderer.rendering.style.ComputedStyle;
import dev.cutaway.internal.renderer.rendering.style.StyleEngine;
import dev.cutaway.internal.renderer.rendering.svg.SvgNode;
import dev.cutaway.internal.renderer.rendering.svg.SvgScene;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A view, as painting sees it. */
public final class PaintedView implements PaintedDocument {
    private final FrameView view;
    private final Map<Element, ElementId> ids = new HashMap<>();
    private final ElementId viewportId = new ElementId("the page");
    private @Nullable Element focused;

    PaintedView(FrameView view) {
        this.view = view;
    }

    public FrameView view() {
        return view;
    }

    @Override
    public Box viewport() {
        return view.boxes().viewport();
    }

    @Override
    public ElementId idOf(Box box) {
        Element element = box.element();
        return element == null ? viewportId : ids.computeIfAbsent(element, unused -> new ElementId(nameOf(element)));
    }

    @Override
    public SvgNode pictureOf(Box svg) {
        return SvgScene.of(
                Objects.requireNonNull(svg.element()),
                svg.contentBox()
                        .size()
                        .atOrigin()
                        .moved(svg.contentBox().snapped().origin()),
                view.styles());
    }

    @Override
    public Point scrollOffset(Box scroller) {
        return view.scrolling().offset(scroller);
    }

    @Override
    public @Nullable EffectValues effectOf(Box box) {
        Element element = box.element();
        StyleEngine styles = view.styles();
        if (element == null || !box.isPrincipal() || box.isFragmented() || !styles.wantsLayer(element)) {
            return null;
        }
        ComputedStyle base = styles.base(element);
        return new EffectValues(
                box.style().individualTransforms(),
                base.get(Property.TRANSFORM),
                base.number(Property.OPACITY),
                styles.compositedCurves(element));
    }

    @Override
    public boolean mayCancel(Box box, String type) {
        Element element = box.element();
        Document document = view.document();
        return element != null
                ? element.hasBlockingListeners(type)
                : document.hasBlockingListeners(type) || document.scope().hasBlockingListeners(type);
    }

    @Override
    public boolean isInert(Box box) {
        return box.element() != null && TopLayer.of(view.document()).isInert(box.element());
    }

    /** Text fields show their focus; other elements would only after a key moved it there. */
    @Override
    public boolean showsFocus(Box box) {
        return box.element() == focused
                && box.replaced() instanceof Replaced.Field field
                && field.look() != Replaced.Field.Look.BUTTON;
    }

    @Override
    public @Nullable PaintedDocument localContent(Box iframe) {
        return Optional.ofNullable(iframe.element())
                .flatMap(view.frame()::localDocument)
                .flatMap(FrameView::of)
                .map(FrameView::painted)
                .orElse(null);
    }

    @Override
    public @Nullable FrameId remoteContent(Box iframe) {
        Element owner = iframe.element();
        if (owner == null || view.frame().localDocument(owner).isPresent()) {
            return null;
        }
        return view.frame().childFrame(owner).orElse(null);
    }

    /** Notes the element's focus, and returns whether that is news. */
    boolean focusChanged(Element element) {
        boolean changed = element.hasState(ElementState.FOCUS) != (element == focused);
        focused = !changed ? focused : element == focused ? null : element;
        return changed;
    }

    void didLayOut(BoxTree boxes) {
        ids.keySet().removeIf(element -> boxes.boxOf(element) == null);
    }

    private static String nameOf(Element element) {
        return element.localName()
                + (!element.id().isEmpty()
                        ? "#" + element.id()
                        : element.classes().isEmpty()
                                ? ""
                                : "." + element.classes().get(0));
    }
}
