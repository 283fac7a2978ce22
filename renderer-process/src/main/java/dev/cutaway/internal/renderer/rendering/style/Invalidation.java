package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.renderer.core.dom.CharacterData;
import dev.cutaway.internal.renderer.core.dom.ChildrenChange;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.ParentNode;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.dom.Text;
import dev.cutaway.internal.renderer.core.dom.TreeOrder;
import dev.cutaway.internal.renderer.core.selector.SiblingUse;
import dev.cutaway.internal.renderer.core.selector.SiblingUse.Look;
import dev.cutaway.internal.web.text.Ascii;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out which elements a change to the DOM can restyle. */
public final class Invalidation {
    /** Their children's looks or states depend on each other. */
    private static final Set<String> STYLED_AS_A_WHOLE = Set.of("frameset", "select", "optgroup");

    /** In order of how much is styled again. */
    enum Reach {
        /** Only its animations have moved on. */
        SAMPLE,
        SELF,
        SUBTREE;

        Reach atLeast(@Nullable Reach other) {
            return other == null || compareTo(other) > 0 ? this : other;
        }
    }

    private final Declarations declarations;
    private Map<Element, Reach> marks = new HashMap<>();
    /** For each parent, the child from which on all are restyled. */
    private Map<Node, Element> tails = new HashMap<>();

    private Set<Node> allChildren = new HashSet<>();
    private boolean affectsSelectors;

    Invalidation(Declarations declarations) {
        this.declarations = declarations;
    }

    public void attributeChanged(Element element, QualifiedName name, @Nullable String oldValue) {
        String attribute = Ascii.lower(name.localName());
        boolean isClass = attribute.equals("class");
        if (!isClass
                && !attribute.equals("style")
                && !attribute.startsWith("data-")
                && !attribute.startsWith("aria-")) {
            // Others may decide states and presentational hints, also of descendants.
            stateChanged(element);
            return;
        }
        mark(element, Reach.SELF);
        if (declarations.dependencies().attributes.contains(attribute)) {
            keyChanged(element, Keys.attribute(attribute));
        }
        if (isClass) {
            Set<String> before = new HashSet<>(Ascii.words(Objects.requireNonNullElse(oldValue, "")));
            Set<String> after = new HashSet<>(element.classes());
            Stream.concat(before.stream(), after.stream())
                    .filter(each -> before.contains(each) != after.contains(each))
                    .forEach(each -> keyChanged(element, Keys.className(each)));
        }
    }

    private void keyChanged(Element element, String key) {
        affectsSelectors = true;
        if (declarations.dependencies().ofAncestors.contains(key)) {
            mark(element, Reach.SUBTREE);
        }
        if (declarations.dependencies().ofSiblings.contains(key)) {
            markFrom(element.nextElementSibling());
        }
    }

    public void stateChanged(Element element) {
        affectsSelectors = true;
        mark(element, Reach.SUBTREE);
        markFrom(element.nextElementSibling());
        markWhole(element.parentNode());
    }

    public void childrenChanged(ChildrenChange change) {
        Node parent = change.parent();
        affectsSelectors = true;
        if (!isContent(change.previous()) && !isContent(change.next())) {
            emptinessChanged(parent);
        }
        markWhole(parent);
        for (Node node : change.added()) {
            if (node instanceof Element element) {
                mark(element, Reach.SUBTREE);
            }
        }
        for (List<Node> nodes : List.of(change.added(), change.removed())) {
            for (Node node : nodes) {
                if (node instanceof Element element) {
                    siblingChanged(change, element);
                }
            }
        }
    }

    public void textChanged(CharacterData node, String oldText) {
        affectsSelectors = true;
        markWhole(node.parentNode());
        if (oldText.isEmpty() || node.data().isEmpty()) {
            emptinessChanged(node.parentNode());
        }
    }

    private void siblingChanged(ChildrenChange change, Element moved) {
        Node parent = change.parent();
        SiblingUse use = SiblingUse.among(parent);
        // Only the first legend escapes a disabled fieldset.
        if (use.has(Look.ALL_AFTER) || moved.is("legend")) {
            allChildren.add(parent);
            return;
        }
        Element next = nearest(change.next(), Node::nextSibling, any -> true);
        if (next != null && use.has(Look.COUNT_BEFORE)) {
            markTail(parent, next);
        }
        markFrom(next);
        if (use.has(Look.NEXT)) {
            markEarlier(nearest(change.previous(), Node::previousSibling, any -> true));
        }
        if (use.has(Look.NEXT_OF_TYPE)) {
            markEarlier(nearest(
                    change.previous(),
                    Node::previousSibling,
                    each -> each.qualifiedName().equals(moved.qualifiedName())));
        }
    }

    private void markEarlier(@Nullable Element element) {
        if (element != null) {
            mark(element, Reach.SUBTREE);
            markFrom(element.nextElementSibling());
        }
    }

    /** What comes before the element has changed. */
    private void markFrom(@Nullable Element element) {
        Node parent = element == null ? null : element.parentNode();
        if (element == null || parent == null) {
            return;
        }
        SiblingUse use = SiblingUse.among(parent);
        if (use.has(Look.ALL_BEFORE)) {
            markTail(parent, element);
        } else if (use.has(Look.PREVIOUS)) {
            mark(element, Reach.SUBTREE);
        }
    }

    private void markTail(Node parent, Element start) {
        // A first one that has left had its successor marked as it did.
        tails.merge(
                parent,
                start,
                (first, other) -> first.parentNode() == parent && TreeOrder.compare(first, other) < 0 ? first : other);
    }

    private void emptinessChanged(@Nullable Node parent) {
        if (declarations.dependencies().testsEmptiness && parent instanceof Element element) {
            stateChanged(element);
        }
    }

    private void markWhole(@Nullable Node parent) {
        if (parent instanceof Element element && STYLED_AS_A_WHOLE.contains(element.localName())) {
            mark(element, Reach.SUBTREE);
            markWhole(element.parentNode());
        }
    }

    void mark(Element element, Reach reach) {
        marks.merge(element, reach, Reach::atLeast);
    }

    /**
     * Hands over the marks, and starts afresh.
     *
     * @param farLookers the elements whose selectors any change may turn
     */
    Map<Element, Reach> take(Set<Element> farLookers) {
        for (Node parent : allChildren) {
            ((ParentNode) parent).childElements().forEach(child -> mark(child, Reach.SUBTREE));
        }
        for (Element first : tails.values()) {
            for (Element each = first; each != null; each = each.nextElementSibling()) {
                mark(each, Reach.SUBTREE);
            }
        }
        if (affectsSelectors) {
            farLookers.forEach(element -> mark(element, Reach.SELF));
        }
        Map<Element, Reach> taken = marks;
        // Clearing a map takes as long as it ever was large.
        marks = new HashMap<>();
        tails = new HashMap<>();
        allChildren = new HashSet<>();
        affectsSelectors = false;
        return taken;
    }

    private static boolean isContent(@Nullable Node node) {
        return node instanceof Element
                || (node instanceof Text text && !text.data().isEmpty());
    }

    private static @Nullable Element nearest(
            @Nullable Node start, Function<Node, @Nullable Node> step, Predicate<Element> wanted) {
        for (Node node = start; node != null; node = step.apply(node)) {
            if (node instanceof Element element && wanted.test(element)) {
                return element;
            }
        }
        return null;
    }
}
