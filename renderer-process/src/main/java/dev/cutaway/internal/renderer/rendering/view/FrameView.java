package dev.cutaway.internal.renderer.rendering.view;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.bindings.SourcePosition;
import dev.cutaway.internal.renderer.core.dom.CharacterData;
import dev.cutaway.internal.renderer.core.dom.ChildrenChange;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.DocumentObserver;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.dom.ShadowTrees;
import dev.cutaway.internal.renderer.core.frame.DocumentView;
import dev.cutaway.internal.renderer.core.frame.FrameOnScreen;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.core.html.FrameOwnerElement;
import dev.cutaway.internal.renderer.core.html.SvgElement;
import dev.cutaway.internal.renderer.rendering.css.Stage;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.layout.BoxTree;
import dev.cutaway.internal.renderer.rendering.paint.PaintArtifact;
import dev.cutaway.internal.renderer.rendering.style.ScriptedEffect;
import dev.cutaway.internal.renderer.rendering.style.StyleEngine;
import dev.cutaway.internal.renderer.rendering.svg.SvgPlace;
import dev.cutaway.internal.trace.Data;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Brings one document's style and layout up to date, at a frame or when a script measures, and no further than needed. */
public final class FrameView implements DocumentView {
    private final Document document;
    private final FrameOnScreen frame;
    private final ViewWidget widget;
    private final ScrollOffsets scrolling = new ScrollOffsets(this);
    private final FrameCallbacks callbacks = new FrameCallbacks(this);
    private final PaintedView painted = new PaintedView(this);
    private final DrivenAnimations driven = new DrivenAnimations(this);
    private final PaintLog paints = new PaintLog(this);
    private final UnsupportedCss unsupported;
    private final PlainPage plain;

    private @Nullable StyleEngine styles;
    private @Nullable Changes changes;
    private @Nullable BoxTree boxes;
    private @Nullable PaintArtifact ownPaint;
    private List<Element> frameOwners = List.of();
    private long frameOwnersVersion = -1;
    private Size size = Size.DEFAULT_FRAME;
    private boolean needsStyle = true;
    private boolean needsLayout = true;

    public FrameView(Document document, FrameOnScreen frame, ViewWidget widget) {
        this.document = document;
        this.frame = frame;
        this.widget = widget;
        this.unsupported = new UnsupportedCss(document);
        this.plain = new PlainPage(document);
        frame.attach(this);
        document.addObserver(new Invalidator());
    }

    /** Empty for a document that no frame shows. */
    public static Optional<FrameView> of(Document document) {
        return document.scope() instanceof Window window
                        && window.view().orElse(null) instanceof FrameView view
                        && view.document.equals(document)
                ? Optional.of(view)
                : Optional.empty();
    }

    public Document document() {
        return document;
    }

    public FrameOnScreen frame() {
        return frame;
    }

    public ViewWidget widget() {
        return widget;
    }

    @Override
    public void repaint() {
        invalidate(Stage.PAINT);
    }

    @Override
    public void takeFocus() {
        widget.focus(this);
    }

    @Override
    public void scrollViewportTo(Point offset) {
        scrolling.scrollTo(layout(Trigger.BROWSER).viewport(), offset);
    }

    @Override
    public void scrollToFragment() {
        document.url().fragment().ifPresent(fragment -> FragmentScroll.reveal(this, fragment));
    }

    public ScrollOffsets scrolling() {
        return scrolling;
    }

    public FrameCallbacks callbacks() {
        return callbacks;
    }

    public DrivenAnimations driven() {
        return driven;
    }

    public PaintLog paints() {
        return paints;
    }

    public PaintedView painted() {
        return painted;
    }

    /** The simulated time in milliseconds, which the compositor shares. */
    public double now() {
        return document.scope().sequence().clock().elapsed().toNanos() / 1e6;
    }

    /** The view of the parent frame, if that is in this process. */
    public Optional<FrameView> parent() {
        return frame.localOwner().flatMap(owner -> of(owner.document()));
    }

    /** This view, and those of the same-process frames below it, in tree order. */
    public List<FrameView> withDescendants() {
        List<FrameView> views = new ArrayList<>(List.of(this));
        for (Element iframe : iframes()) {
            frame.localDocument(iframe)
                    .flatMap(FrameView::of)
                    .ifPresent(child -> views.addAll(child.withDescendants()));
        }
        return views;
    }

    public List<Element> iframes() {
        if (frameOwnersVersion != document.version()) {
            frameOwnersVersion = document.version();
            frameOwners = ShadowTrees.elements(document)
                    .filter(FrameOwnerElement.class::isInstance)
                    .toList();
        }
        return frameOwners.stream().filter(FrameOwnerElement::showsFrame).toList();
    }

    /** The viewport's size, scroll bars included. A same-process iframe's comes from its parent's layout. */
    public Size size(Trigger trigger) {
        Element owner = frame.localOwner().orElse(null);
        return owner == null
                ? widget.size()
                : of(owner.document())
                        .map(parent -> parent.contentSize(owner, trigger))
                        .orElse(size);
    }

    /** Whether style and layout can wait: nobody has asked for them yet, and the page has no CSS. */
    public boolean isPlain() {
        return styles == null && plain.isPlain();
    }

    /** A frame has passed without the stages. */
    public void didSkipFrame() {
        plain.didSkipFrame();
    }

    public Size contentSize(Element iframe, Trigger trigger) {
        if (isPlain()) {
            return Size.DEFAULT_FRAME;
        }
        Box box = layout(trigger).boxOf(iframe);
        return box == null ? new Size(0, 0) : box.contentBox().snapped().size();
    }

    public StyleEngine style(Trigger trigger) {
        Size current = size(trigger);
        StyleEngine engine = styles != null ? styles : startStyling(current);
        if (!needsStyle && current.equals(size) && !engine.isStale(now())) {
            return engine;
        }
        Changes pending = Objects.requireNonNull(changes);
        if (!current.equals(size)) {
            pending.sheetsChanged();
        }
        Changes.Outcome done = pending.recalculate(current, now());
        Stage dirtied = current.equals(size) ? done.dirtied() : Stage.LAYOUT;
        if (done.elements() > 0 || dirtied.includes(Stage.PAINT)) {
            trace("Style", trigger, "elements", done.elements());
        }
        size = current;
        needsStyle = false;

        unsupported.add(engine.takeUnsupported());
        invalidate(dirtied);
        if (!needsLayout && boxes != null) {
            boxes.edits().takeUpStyles();
        }
        return engine;
    }

    public BoxTree layout(Trigger trigger) {
        StyleEngine engine = style(trigger);
        if (needsLayout || boxes == null) {
            needsLayout = false;
            boolean wasCutShort = boxes != null && boxes.isCutShort();
            BoxTree known = boxes;
            if (known == null) {
                boxes = BoxTree.layOut(document, engine, size);
                Objects.requireNonNull(changes).didBuild(boxes);
            } else {
                scrolling.anchorDuring(known, () -> known.update(size));
                boxes = known;
            }
            if (boxes.isCutShort() && !wasCutShort) {
                document.scope()
                        .tracer()
                        .warning(
                                "limit",
                                String.format(
                                        Locale.ROOT,
                                        "%s has more than %,d characters of text, so the rest is not laid out or found",
                                        document.url(),
                                        BoxTree.MOST_CHARACTERS));
            }
            trace("Layout", trigger, "boxes", boxes.size());
            painted.didLayOut(boxes);
        }
        return boxes;
    }

    public void play(Element element, ScriptedEffect effect) {
        (styles != null ? styles : startStyling(size(Trigger.SCRIPT))).play(element, effect);
        invalidate(Stage.STYLE);
    }

    /** A scroller or a worklet has moved an animation on. The compositor has drawn that already, if it can. */
    public void didSetAnimationTime(Element element, boolean composited) {
        needsStyle = true;
        if (!composited || styles == null || !styles.wantsLayer(element)) {
            invalidate(Stage.STYLE);
        }
    }

    public void stop(Element element, ScriptedEffect effect) {
        styles().stop(element, effect);
        invalidate(Stage.STYLE);
    }

    /** The elements under a point of the viewport, topmost first. An iframe counts as its element. */
    public List<Element> elementsAt(Point point, int limit) {
        layout(Trigger.SCRIPT);
        if (!size.atOrigin().contains(point)) {
            return List.of();
        }
        ownPaint = ownPaint != null ? ownPaint : PaintArtifact.paint(painted, false);
        return ownPaint.hitTest(point, now(), limit).stream()
                .map(hit -> elementOf(hit))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** The element that a hit counts for. */
    public @Nullable Element elementOf(PaintArtifact.Origin hit) {
        PaintArtifact.Part part = hit.part();
        return part != null
                ? part.element()
                : hit.box().isViewport()
                        ? document.documentElement()
                        : hit.box().element();
    }

    /** Empty unless the element is a rendered {@code <svg>}, or is inside one. */
    public Optional<SvgPlace> svgPlace(Element element, Trigger trigger) {
        return element instanceof SvgElement ? SvgPlace.of(element, layout(trigger), styles()) : Optional.empty();
    }

    /** A script has edited a sheet, or adopted others. */
    public void sheetsChanged() {
        if (changes != null) {
            changes.sheetsChanged();
        }
        invalidate(Stage.STYLE);
    }

    public void invalidate(Stage stage) {
        needsStyle |= stage == Stage.STYLE;
        needsLayout |= stage == Stage.LAYOUT;
        boolean repaints = stage == Stage.LAYOUT || stage == Stage.PAINT;
        ownPaint = repaints ? null : ownPaint;
        // What a change of style dirties is known only once style has run.
        if (stage != Stage.CLEAN) {
            widget.invalidate(repaints ? Stage.PAINT : stage == Stage.STYLE ? Stage.CLEAN : stage);
        }
    }

    /** The latest layout and styles, however stale. */
    BoxTree boxes() {
        return Objects.requireNonNull(boxes);
    }

    boolean isUpToDate() {
        return boxes != null && !needsStyle && !needsLayout;
    }

    boolean hasStyles() {
        return styles != null;
    }

    StyleEngine styles() {
        return Objects.requireNonNull(styles);
    }

    private StyleEngine startStyling(Size viewport) {
        StyleEngine engine = new StyleEngine(document);
        if (plain.hasSkippedFrame()) {
            // A transition starts from the style that the skipped frame would have given.
            engine.assumeDefaultStyles(viewport, plain::isNew);
        }
        styles = engine;
        changes = new Changes(document, engine);
        return engine;
    }

    private void trace(String stage, Trigger trigger, String counted, int count) {
        Data data = Data.of("thread", "main", "frame", frame.id(), counted, count);
        if (trigger == Trigger.SCRIPT) {
            data.and("forced", true)
                    .and("line", document.scope().scriptPosition().map(SourcePosition::line));
        }
        document.scope().tracer().event("stage", stage, data);
    }

    /** Turns changes of the DOM into dirty stages. */
    private final class Invalidator implements DocumentObserver {
        @Override
        public void childrenChanged(ChildrenChange change) {
            plainChanged(change.parent(), change.added());
            contentChanged(change.parent(), pending -> pending.childrenChanged(change));
        }

        @Override
        public void textChanged(CharacterData node, String oldText) {
            plainChanged(node, List.of());
            contentChanged(
                    Objects.requireNonNullElse(node.parentNode(), node), pending -> pending.textChanged(node, oldText));
        }

        @Override
        public void attributeChanged(Element element, QualifiedName name, @Nullable String oldValue) {
            elementChanged(element, pending -> pending.attributeChanged(element, name, oldValue));
            if (styles != null && name.localName().equals("inert")) {
                invalidate(Stage.PAINT);
            }
        }

        @Override
        public void stateChanged(Element element) {
            elementChanged(element, pending -> pending.stateChanged(element));
        }

        private void elementChanged(Element element, Consumer<Changes> note) {
            plainChanged(element, List.of());
            if (element.isConnected() && changes != null) {
                note.accept(changes);
                invalidate(Stage.STYLE);
                if (painted.focusChanged(element) || element instanceof SvgElement) {
                    invalidate(Stage.PAINT);
                }
            }
        }

        @Override
        public void flatTreeChanged(Element host) {
            plainChanged(host, List.of());
            contentChanged(host, pending -> pending.flatTreeChanged(host));
        }

        @Override
        public void listenersChanged(Node node, String type) {
            if (type.endsWith("wheel") || type.startsWith("touch")) {
                invalidate(Stage.PAINT);
            }
        }

        private void plainChanged(Node node, List<Node> added) {
            if (styles == null && node.isConnected()) {
                plain.didChange(added);
                invalidate(Stage.STYLE);
            }
        }

        private void contentChanged(Node parent, Consumer<Changes> note) {
            if (parent.isConnected() && changes != null) {
                note.accept(changes);
                invalidate(Stage.STYLE);
                if (!(parent instanceof Element element) || !element.is("head")) {
                    invalidate(Stage.LAYOUT);
                }
            }
        }
    }
}
