package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.FlatTree;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.TreeOrder;
import dev.cutaway.internal.renderer.core.selector.FarLooks;
import dev.cutaway.internal.renderer.rendering.css.Curve;
import dev.cutaway.internal.renderer.rendering.css.Declaration;
import dev.cutaway.internal.renderer.rendering.css.Stage;
import dev.cutaway.internal.renderer.rendering.css.Units;
import dev.cutaway.internal.renderer.rendering.style.Invalidation.Reach;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One walk down to the elements that are marked, and from them as far as their changes reach. */
final class StylePass {
    /** Deeper elements are not rendered, which keeps every later stage's recursion shallow. */
    static final int DEEPEST = 512;

    private final StyledElements styles;
    private final Declarations declarations;
    private final SharedStyles shared;
    private final DocumentAnimations animations;
    private final Map<Element, Reach> marks;
    /** For each element, its children that are marked or have marks below them. */
    private final Map<Element, List<Element>> ways = new HashMap<>();

    private final Ancestry ancestry = new Ancestry();
    private final FarLooks farLooks;
    final List<StyleEngine.Change> changes = new ArrayList<>();
    Stage dirtied = Stage.CLEAN;
    int styled;

    Units page;

    StylePass(
            StyledElements styles,
            Declarations declarations,
            SharedStyles shared,
            DocumentAnimations animations,
            Map<Element, Reach> marks,
            FarLooks farLooks,
            Size viewport) {
        this.styles = styles;
        this.declarations = declarations;
        this.shared = shared;
        this.animations = animations;
        this.marks = marks;
        this.farLooks = farLooks;
        this.page = new Units(16, 16, viewport);
    }

    void run(Element root, boolean restylesAll) {
        Set<Element> onTheWay = new HashSet<>();
        for (Element marked : restylesAll ? Set.<Element>of() : marks.keySet()) {
            Element child = marked;
            Element parent = FlatTree.parentElement(child);
            for (; parent != null && onTheWay.add(child); child = parent, parent = FlatTree.parentElement(child)) {
                ways.computeIfAbsent(parent, unused -> new ArrayList<>()).add(child);
            }
        }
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
        entry.shown = animations.applyTo(element, entry.base);
        entry.doubted = false;
        compare(element, before, pseudosBefore, entry);
        if (depth == 0) {
            page = new Units(16, entry.shown.fontSize(), page.viewport());
            reach = before != null && before.fontSize() == entry.shown.fontSize() ? reach : Reach.SUBTREE;
        }
        if (!entry.shown.display().equals("none") && depth < DEEPEST) {
            boolean inherits =
                    reach != Reach.SUBTREE && before != null && shared.differForChildren(before, entry.shown);
            visitChildren(element, entry, reach == Reach.SUBTREE ? reach : inherits ? Reach.SELF : Reach.SAMPLE, depth);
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
        List<Curve> curves = animations.compositedCurves(element);
        ComputedStyle earlier = known == null || known.base.display().equals("none") ? null : known.base;
        animations.update(
                element,
                earlier,
                base,
                () -> new ElementAnimations.Keyframes(
                        declarations.keyframesFor(element),
                        frame -> shared.of(
                                Stream.concat(own.stream(), frame.stream()).toList(), parent, page, blockified)));
        dirtied = curves.equals(animations.compositedCurves(element)) ? dirtied : dirtied.earlier(Stage.PAINT);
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
                : ofPseudos.earlier(now.shown.dirtiedSince(before, animations.wantsLayer(element, now.base)));
        dirtied = dirtied.earlier(stage);
        changes.add(new StyleEngine.Change(element, before, stage, ofPseudos == Stage.LAYOUT));
    }
}
