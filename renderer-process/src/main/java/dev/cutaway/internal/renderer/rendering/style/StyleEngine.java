package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.core.dom.ChildrenChange;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.FlatTree;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.ShadowRoot;
import dev.cutaway.internal.renderer.core.dom.TreeOrder;
import dev.cutaway.internal.renderer.core.selector.FarLooks;
import dev.cutaway.internal.renderer.rendering.css.Curve;
import dev.cutaway.internal.renderer.rendering.css.Declaration;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.css.Stage;
import dev.cutaway.internal.renderer.rendering.css.Units;
import dev.cutaway.internal.renderer.rendering.style.Invalidation.Reach;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps one document's computed styles up to date, and recomputes only those that a change can reach. */
public final class StyleEngine {
    /** Deeper elements are not rendered, which keeps every later stage's recursion shallow. */
    private static final int DEEPEST = 512;

    private final Document document;
    private final List<String> unsupported = new ArrayList<>();
    private final Declarations declarations = new Declarations(DefaultSheet.RULES, unsupported);
    private final Invalidation invalidation = new Invalidation(declarations);
    private final SharedStyles shared = new SharedStyles(unsupported);
    private final StyledElements styles = new StyledElements();
    private final Map<Element, ElementAnimations> animations = new LinkedHashMap<>();
    private final List<AnimationMilestone> cancellations = new ArrayList<>();
    private final Map<Element, List<ScriptedEffect>> scripted = new HashMap<>();
    /** Those whose shadow tree has appeared, or shows other children. */
    private final Set<Element> hosts = new LinkedHashSet<>();

    private Units page = new Units(16, 16, Size.DEFAULT_FRAME);
    private boolean restylesAll = true;
    private double sampledAt;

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
        scripted.computeIfAbsent(element, unused -> new ArrayList<>()).add(effect);
        invalidation.mark(element, Reach.SELF);
    }

    public void stop(Element element, ScriptedEffect effect) {
        scripted.computeIfPresent(element, (unused, effects) -> {
            effects.remove(effect);
            return effects.isEmpty() ? null : effects;
        });
        invalidation.mark(element, Reach.SELF);
    }

    public List<StyledAnimation> styledAnimations() {
        return animations.values().stream().flatMap(ElementAnimations::styled).toList();
    }

    /** How many elements have a style. */
    public int size() {
        return styles.size();
    }

    /** Whether animations have moved on since styles were last computed. */
    public boolean isStale(double now) {
        return now != sampledAt && !animations.isEmpty();
    }

    public Recalculation recalculate(Size viewport, double now) {
        restylesAll |= !viewport.equals(page.viewport());
        sampledAt = now;
        for (Element host : hosts) {
            styles.doubt(host);
            invalidation.mark(host, Reach.SUBTREE);
        }
        hosts.clear();
        animations.keySet().forEach(element -> invalidation.mark(element, Reach.SAMPLE));
        Pass pass = new Pass(invalidation.take(styles.farLookers));
        Element root = document.documentElement();
        if (root != null) {
            pass.run(root, viewport);
        }
        restylesAll = false;
        styles.dropDoubted();
        if (!animations.isEmpty()) {
            animations.keySet().stream()
                    .filter(element -> styles.get(element) == null)
                    .toList()
                    .forEach(this::cancelAnimations);
        }
        return new Recalculation(pass.styled, pass.dirtied, pass.changes);
    }

    private void cancelAnimations(Element element) {
        ElementAnimations running = animations.remove(element);
        if (running != null) {
            running.cancelAll(sampledAt);
        }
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
        if (depth < DEEPEST && !style.display().equals("none")) {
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
        ComputedStyle inherited = parent == null || FlatTree.lineage(parent).count() > DEEPEST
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
        ElementAnimations running = animations.get(element);
        return running == null
                ? List.of()
                : running.curves().stream()
                        .filter(curve -> curve.property().isComposited())
                        .toList();
    }

    public boolean wantsLayer(Element element) {
        if (SvgHints.isInsideSvg(element)) {
            return false;
        }
        return base(element).willChange(Property.TRANSFORM)
                || base(element).willChange(Property.OPACITY)
                || !compositedCurves(element).isEmpty();
    }

    /** When animations next need the main thread; infinite if they never will. */
    public double nextFrameTime(double now) {
        double next = cancellations.isEmpty() ? Double.POSITIVE_INFINITY : now;
        for (ElementAnimations running : animations.values()) {
            next = Math.min(next, running.nextFrameTime(now));
        }
        return next;
    }

    public List<AnimationMilestone> takeMilestones(double now) {
        List<AnimationMilestone> milestones = new ArrayList<>(cancellations);
        cancellations.clear();
        animations.values().forEach(running -> running.takeEvents(now, milestones));
        return milestones;
    }

    /** What was skipped since the last call, with one entry each time that it was met. */
    public List<String> takeUnsupported() {
        List<String> taken = List.copyOf(unsupported);
        unsupported.clear();
        return taken;
    }

    /** One walk down to the elements that are marked, and from them as far as their changes reach. */
    private final class Pass {
        final Map<Element, Reach> marks;
        /** For each element, its children that are marked or have marks below them. */
        final Map<Element, List<Element>> ways = new HashMap<>();

        final Ancestry ancestry = new Ancestry();
        final FarLooks farLooks = FarLooks.of(document);
        final List<Change> changes = new ArrayList<>();
        Stage dirtied = Stage.CLEAN;
        int styled;

        Pass(Map<Element, Reach> marks) {
            this.marks = marks;
        }

        void run(Element root, Size viewport) {
            Set<Element> onTheWay = new HashSet<>();
            for (Element marked : restylesAll ? Set.<Element>of() : marks.keySet()) {
                Element child = marked;
                Element parent = FlatTree.parentElement(child);
                for (; parent != null && onTheWay.add(child); child = parent, parent = FlatTree.parentElement(child)) {
                    ways.computeIfAbsent(parent, unused -> new ArrayList<>()).add(child);
                }
            }
            page = new Units(16, 16, viewport);
            visit(root, ComputedStyle.INITIAL, restylesAll ? Reach.SUBTREE : Reach.SAMPLE, true, 0);
        }

        private void visit(Element element, ComputedStyle parent, Reach least, boolean blockified, int depth) {
            StyledElements.Entry entry = styles.get(element);
            ComputedStyle before = entry == null ? null : entry.shown;
            Map<String, ComputedStyle> pseudosBefore = entry == null ? Map.of() : entry.pseudos;
            Reach reach = entry == null || entry.doubted ? Reach.SUBTREE : least.atLeast(marks.get(element));
            if (entry == null || reach != Reach.SAMPLE || entry.blockified != blockified) {
                boolean turned = entry != null && entry.blockified != blockified;
                entry = restyle(element, entry, parent, blockified);
                reach = turned ? Reach.SUBTREE : reach;
            }
            ElementAnimations running = animations.get(element);
            entry.shown = running == null ? entry.base : running.applyTo(entry.base, sampledAt);
            entry.doubted = false;
            compare(element, before, pseudosBefore, entry);
            if (depth == 0) {
                page = new Units(16, entry.shown.fontSize(), page.viewport());
                reach = before != null && before.fontSize() == entry.shown.fontSize() ? reach : Reach.SUBTREE;
            }
            if (!entry.shown.display().equals("none") && depth < DEEPEST) {
                boolean inherits =
                        reach != Reach.SUBTREE && before != null && shared.differForChildren(before, entry.shown);
                visitChildren(
                        element, entry, reach == Reach.SUBTREE ? reach : inherits ? Reach.SELF : Reach.SAMPLE, depth);
            } else if (before != null && !before.display().equals("none")) {
                FlatTree.children(element).forEach(styles::doubtRendered);
            }
        }

        private void visitChildren(Element element, StyledElements.Entry entry, Reach least, int depth) {
            List<? extends Node> children = least == Reach.SAMPLE ? waysDown(element) : FlatTree.children(element);
            boolean items = entry.shown.hasItems()
                    || (entry.blockified && entry.shown.display().equals("contents"));
            boolean entered = false;
            for (Node child : children) {
                if (child instanceof Element childElement) {
                    if (!entered) {
                        ancestry.enter(entry.keys);
                        entered = true;
                    }
                    visit(childElement, entry.shown, least, items, depth + 1);
                }
            }
            if (entered) {
                ancestry.leave(entry.keys);
            }
        }

        private List<Element> waysDown(Element parent) {
            List<Element> children = ways.get(parent);
            if (children == null) {
                return List.of();
            }
            children.sort(TreeOrder::compare);
            return children;
        }

        private StyledElements.Entry restyle(
                Element element, StyledElements.@Nullable Entry known, ComputedStyle parent, boolean blockified) {
            styled++;
            List<String> keys = declarations.keysOf(element);
            long looksBefore = farLooks.count();
            Map<String, List<Declaration>> matched = declarations.of(element, keys, ancestry, page.viewport());
            if (farLooks.count() != looksBefore) {
                styles.farLookers.add(element);
            } else {
                styles.farLookers.remove(element);
            }
            List<Declaration> own = Objects.requireNonNull(matched.remove(""));
            ComputedStyle base = shared.of(own, parent, page, blockified);
            Map<String, ComputedStyle> pseudos = matched.isEmpty() ? Map.of() : new HashMap<>();
            matched.forEach((pseudo, list) -> pseudos.put(pseudo, shared.of(list, base, page, base.hasItems())));
            List<Curve> curves = compositedCurves(element);
            if ((ElementAnimations.areDeclared(base) || scripted.containsKey(element))
                    && !base.display().equals("none")) {
                ElementAnimations.Keyframes keyframes = new ElementAnimations.Keyframes(
                        declarations.keyframesFor(element),
                        frame -> shared.of(
                                Stream.concat(own.stream(), frame.stream()).toList(), parent, page, blockified));
                ComputedStyle earlier = known == null || known.base.display().equals("none") ? null : known.base;
                ElementAnimations running = animations.computeIfAbsent(
                        element, unused -> new ElementAnimations(element, cancellations::add));
                running.update(earlier, base, keyframes, sampledAt);
                running.setScripted(scripted.getOrDefault(element, List.of()), base, keyframes);
            } else {
                cancelAnimations(element);
            }
            dirtied = curves.equals(compositedCurves(element)) ? dirtied : dirtied.earlier(Stage.PAINT);
            StyledElements.Entry entry = known == null ? styles.add(element, base) : known;
            entry.base = base;
            entry.pseudos = pseudos;
            entry.keys = keys;
            entry.blockified = blockified;
            return entry;
        }

        private void compare(
                Element element,
                @Nullable ComputedStyle before,
                Map<String, ComputedStyle> pseudos,
                StyledElements.Entry now) {
            if (before == now.shown && pseudos.equals(now.pseudos)) {
                return;
            }
            Stage ofPseudos = pseudos.keySet().equals(now.pseudos.keySet()) ? Stage.CLEAN : Stage.LAYOUT;
            for (Map.Entry<String, ComputedStyle> pseudo : now.pseudos.entrySet()) {
                ofPseudos = ofPseudos.earlier(pseudo.getValue()
                        .dirtiedSince(pseudos.getOrDefault(pseudo.getKey(), ComputedStyle.INITIAL), false));
            }
            Stage stage = before == null
                    ? Stage.LAYOUT
                    : ofPseudos.earlier(now.shown.dirtiedSince(before, wantsLayer(element)));
            dirtied = dirtied.earlier(stage);
            changes.add(new Change(element, before, stage, ofPseudos == Stage.LAYOUT));
        }
    }
}
