package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.core.dom.ChildrenChange;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.FlatTree;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.ShadowRoot;
import dev.cutaway.internal.renderer.core.selector.FarLooks;
import dev.cutaway.internal.renderer.rendering.css.Curve;
import dev.cutaway.internal.renderer.rendering.css.Stage;
import dev.cutaway.internal.renderer.rendering.css.Units;
import dev.cutaway.internal.renderer.rendering.style.Invalidation.Reach;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Keeps one document's computed styles up to date, and recomputes only those that a change can reach. */
public final class StyleEngine {
    private final Document document;
    private final List<String> unsupported = new ArrayList<>();
    private final Declarations declarations = new Declarations(DefaultSheet.RULES, unsupported);
    private final Invalidation invalidation = new Invalidation(declarations);
    private final SharedStyles shared = new SharedStyles(unsupported);
    private final StyledElements styles = new StyledElements();
    private final DocumentAnimations animations = new DocumentAnimations();
    /** Those whose shadow tree has appeared, or shows other children. */
    private final Set<Element> hosts = new LinkedHashSet<>();

    private Units page = new Units(16, 16, Size.DEFAULT_FRAME);
    private boolean restylesAll = true;

    /**
     * What a recalculation did.
     *
     * @param elements how many it styled
     * @param dirtied the first later stage that has to run again
     * @param changes in tree order
     */
    public record Recalculation(int elements, Stage dirtied, List<Change> changes) {}

    /**
     * An element that has other values than before, in its own style or in that of a pseudo-element.
     *
     * @param before null if it had no style
     * @param pseudosChanged whether a pseudo-element has come or gone, or needs another layout
     */
    public record Change(Element element, @Nullable ComputedStyle before, Stage dirtied, boolean pseudosChanged) {}

    public StyleEngine(Document document) {
        this.document = document;
    }

    /** Must hear of each change to a connected node. */
    public Invalidation invalidation() {
        return invalidation;
    }

    public void childrenChanged(ChildrenChange change) {
        change.removed().forEach(styles::doubt);
        invalidation.childrenChanged(change);
    }

    public void flatTreeChanged(Element host) {
        hosts.add(host);
    }

    /** Takes the texts of the sheets by the root of their tree. */
    public void setSheets(Map<Node, List<String>> sheets) {
        for (Node root : declarations.setSheets(sheets)) {
            if (root instanceof ShadowRoot shadow) {
                invalidation.mark(shadow.host(), Reach.SUBTREE);
            } else {
                restylesAll = true;
            }
        }
    }

    public void play(Element element, ScriptedEffect effect) {
        animations.play(element, effect);
        invalidation.mark(element, Reach.SELF);
    }

    public void stop(Element element, ScriptedEffect effect) {
        animations.stop(element, effect);
        invalidation.mark(element, Reach.SELF);
    }

    public List<StyledAnimation> styledAnimations() {
        return animations.styled();
    }

    /** How many elements have a style. */
    public int size() {
        return styles.size();
    }

    /** Whether animations have moved on since styles were last computed. */
    public boolean isStale(double now) {
        return animations.areStale(now);
    }

    public Recalculation recalculate(Size viewport, double now) {
        restylesAll |= !viewport.equals(page.viewport());

        for (Element host : hosts) {
            styles.doubt(host);
            invalidation.mark(host, Reach.SUBTREE);
        }
        hosts.clear();
        animations.sampleAt(now).forEach(element -> invalidation.mark(element, Reach.SAMPLE));
        StylePass pass = new StylePass(
                styles,
                declarations,
                shared,
                animations,
                invalidation.take(styles.farLookers),
                FarLooks.of(document),
                viewport);
        Element root = document.documentElement();
        if (root != null) {
            pass.run(root, restylesAll);
        }
        page = pass.page;
        restylesAll = false;
        styles.dropDoubted();
        animations.cancelWhere(element -> styles.get(element) == null);
        return new Recalculation(pass.styled, pass.dirtied, pass.changes);
    }

    /** Starts from the styles that the browser's own sheet gives, but for the elements that are new and those below them. */
    public void assumeDefaultStyles(Size viewport, Predicate<Element> isNew) {
        Element root = document.documentElement();
        if (root != null) {
            assumeDefaultStyle(root, ComputedStyle.INITIAL, new Units(16, 16, viewport), isNew, 0);
            styles.doubt(root);
        }
    }

    private void assumeDefaultStyle(
            Element element, ComputedStyle parent, Units units, Predicate<Element> isNew, int depth) {
        if (isNew.test(element)) {
            return;
        }
        ComputedStyle style = shared.of(declarations.byDefault(element, units.viewport()), parent, units, false);
        styles.add(element, style);
        if (depth < StylePass.DEEPEST && !style.display().equals("none")) {
            for (Node child : FlatTree.children(element)) {
                if (child instanceof Element childElement) {
                    assumeDefaultStyle(childElement, style, units, isNew, depth + 1);
                }
            }
        }
    }

    /** Null inside an element with {@code display: none}. */
    public @Nullable ComputedStyle rendered(Element element, String pseudo) {
        StyledElements.Entry known = styles.get(element);
        return known == null ? null : pseudo.isEmpty() ? known.shown : known.pseudos.get(pseudo);
    }

    /** The style of any connected element, rendered or not. */
    public ComputedStyle computed(Element element, String pseudo) {
        ComputedStyle known = rendered(element, pseudo);
        if (known != null) {
            return known;
        }
        Element parent = pseudo.isEmpty() ? FlatTree.parentElement(element) : element;
        ComputedStyle inherited = parent == null || FlatTree.lineage(parent).count() > StylePass.DEEPEST
                ? ComputedStyle.INITIAL
                : computed(parent, "");
        return shared.of(
                declarations.of(element, page.viewport()).getOrDefault(pseudo, List.of()),
                inherited,
                page,
                inherited.hasItems());
    }

    /** The style of the element's copy below another parent, as in the tree of an SVG {@code <use>}. */
    public ComputedStyle below(ComputedStyle parent, Element element) {
        return shared.of(declarations.of(element, page.viewport()).getOrDefault("", List.of()), parent, page, false);
    }

    /** The element's style as it would be without animations. */
    public ComputedStyle base(Element element) {
        StyledElements.Entry known = styles.get(element);
        return known == null ? ComputedStyle.INITIAL : known.base;
    }

    /** The animations of transform and opacity, which the compositor runs. */
    public List<Curve> compositedCurves(Element element) {
        return animations.compositedCurves(element);
    }

    public boolean wantsLayer(Element element) {
        return animations.wantsLayer(element, base(element));
    }

    /** When animations next need the main thread; infinite if they never will. */
    public double nextFrameTime(double now) {
        return animations.nextFrameTime(now);
    }

    public List<AnimationMilestone> takeMilestones(double now) {
        return animations.takeMilestones(now);
    }

    /** What was skipped since the last call, with one entry each time that it was met. */
    public List<String> takeUnsupported() {
        List<String> taken = List.copyOf(unsupported);
        unsupported.clear();
        return taken;
    }
}
