package dev.cutaway.internal.renderer.core.selector;

import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.TreeOrder;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A complex selector: a compound of conditions, and what must stand to its left. */
public final class Selector {
    /** How a compound relates to the one on its left. */
    enum Combinator {
        DESCENDANT,
        CHILD,
        NEXT_SIBLING,
        LATER_SIBLING,
        SLOTTED,
        PART
    }

    /** A failure says how far it reaches, which keeps {@code a b c d …} from backtracking without end. */
    private enum Outcome {
        MATCHES,
        FAILS_HERE,
        FAILS_FOR_ALL_SIBLINGS,
        FAILS_EVERYWHERE
    }

    private final @Nullable Selector left;
    private final Combinator combinator;
    private final List<Condition> conditions;
    private final Specificity specificity;
    private final boolean looksBack;

    /** The one element that matches, at the start of a relative selector. */
    private final @Nullable Element anchor;

    Selector(@Nullable Selector left, Combinator combinator, List<Condition> conditions) {
        this(left, combinator, conditions, null);
    }

    private Selector(
            @Nullable Selector left, Combinator combinator, List<Condition> conditions, @Nullable Element anchor) {
        this.anchor = anchor;
        this.left = left;
        this.combinator = combinator;
        this.conditions = conditions;
        Specificity sum = left == null ? Specificity.ZERO : left.specificity;
        boolean back = left != null && goesSideways();
        for (Condition condition : conditions) {
            sum = sum.plus(condition.specificity());
            back |= condition.looksBack();
        }
        this.specificity = sum;
        this.looksBack = back;
    }

    /** Whether a match may look at the element's earlier siblings. */
    boolean looksBack() {
        return looksBack;
    }

    public Specificity specificity() {
        return specificity;
    }

    public boolean matches(Element element) {
        return matches(element, element.document());
    }

    /** For a style rule, the scope is the root of its sheet's tree. */
    public boolean matches(Element element, Node scope) {
        return match(element, scope) == Outcome.MATCHES;
    }

    private Outcome match(Element element, Node scope) {
        boolean featureless = ShadowSelectors.isFeatureless(element, scope);
        for (Condition condition : conditions) {
            if ((featureless && !condition.reachesHost()) || !condition.test().matches(element, scope)) {
                return Outcome.FAILS_HERE;
            }
        }
        if (left == null) {
            return Outcome.MATCHES;
        }
        if (combinator == Combinator.LATER_SIBLING && left.anchor != null) {
            return left.anchor.parentNode() == element.parentNode() && TreeOrder.compare(left.anchor, element) < 0
                    ? Outcome.MATCHES
                    : Outcome.FAILS_FOR_ALL_SIBLINGS;
        }
        if (goesSideways()) {
            boolean oneStep = combinator == Combinator.NEXT_SIBLING && !left.looksBack;
            SiblingUse.note(element, oneStep ? SiblingUse.Look.PREVIOUS : SiblingUse.Look.ALL_BEFORE);
        }
        int walked = 0;
        for (Element other = step(element, scope); other != null; other = step(other, scope)) {
            if (combinator == Combinator.LATER_SIBLING && ++walked > MatchingSiblings.SHORT_WALK) {
                return MatchingSiblings.anyBefore(element, left, scope)
                        ? Outcome.MATCHES
                        : Outcome.FAILS_FOR_ALL_SIBLINGS;
            }
            Outcome outcome = left.match(other, scope);
            boolean searchOn = switch (combinator) {
                case DESCENDANT -> outcome == Outcome.FAILS_HERE || outcome == Outcome.FAILS_FOR_ALL_SIBLINGS;
                case LATER_SIBLING -> outcome == Outcome.FAILS_HERE;
                case CHILD, NEXT_SIBLING, SLOTTED, PART -> false;
            };
            if (!searchOn) {
                return outcome;
            }
        }
        return goesUp() ? Outcome.FAILS_EVERYWHERE : Outcome.FAILS_FOR_ALL_SIBLINGS;
    }

    /** The descendants that may match, in tree order: as few as an id, a class or an attribute's value can make them. */
    Stream<Element> candidates(Node root) {
        Optional<AttributeKey> id = id();
        if (id.isPresent()) {
            return id.get().below(root);
        }
        // A search of one component is over before an index of the whole page would have paid off.
        if (!(root instanceof Document)) {
            return root.descendants(Element.class);
        }
        Node top = enclosingElement(root).orElse(root);
        return keys().findFirst().map(key -> key.below(top)).orElseGet(() -> top.descendants(Element.class));
    }

    /** For {@code #list li}, the one element with that id. */
    private Optional<Node> enclosingElement(Node root) {
        for (Selector inner = this; inner.left != null; inner = inner.left) {
            List<Element> found = inner.left.id().stream()
                    .flatMap(id -> id.below(root))
                    .limit(2)
                    .toList();
            if (inner.goesUp() && found.size() == 1) {
                return Optional.of(found.get(0));
            }
        }
        return Optional.empty();
    }

    private Optional<AttributeKey> id() {
        return keys().filter(AttributeKey::isId).findFirst();
    }

    private Stream<AttributeKey> keys() {
        return conditions.stream().flatMap(condition -> condition.key().stream());
    }

    /** Whether this relative selector of {@code :has} finds anything. It looks only where its combinators can lead. */
    boolean matchesFrom(Element anchor, Node scope) {
        Selector anchored = startingAt(anchor);
        boolean startsDown = false;
        boolean everDown = false;
        long siblings = 0;
        for (Selector each = this; each.left != null; each = each.left) {
            startsDown = each.goesUp();
            everDown |= startsDown;
            siblings += each.combinator == Combinator.LATER_SIBLING ? Integer.MAX_VALUE : startsDown ? 0 : 1;
        }
        if (startsDown) {
            return anchored.matchesBelow(anchor, scope);
        }
        for (Element next = anchor.nextElementSibling();
                next != null && siblings-- > 0;
                next = next.nextElementSibling()) {
            if (everDown ? anchored.matchesBelow(next, scope) : anchored.matches(next, scope)) {
                return true;
            }
        }
        return false;
    }

    private Selector startingAt(Element anchor) {
        return left == null
                ? new Selector(
                        null, combinator, List.of(Condition.of(Specificity.ZERO, element -> element == anchor)), anchor)
                : new Selector(left.startingAt(anchor), combinator, conditions);
    }

    private boolean matchesBelow(Element top, Node scope) {
        return top.descendants(Element.class).anyMatch(candidate -> matches(candidate, scope));
    }

    private boolean goesSideways() {
        return combinator == Combinator.NEXT_SIBLING || combinator == Combinator.LATER_SIBLING;
    }

    private boolean goesUp() {
        return combinator == Combinator.DESCENDANT || combinator == Combinator.CHILD;
    }

    private @Nullable Element step(Element element, Node scope) {
        return switch (combinator) {
            case DESCENDANT, CHILD -> ShadowSelectors.above(element, scope);
            case NEXT_SIBLING, LATER_SIBLING ->
                ShadowSelectors.isFeatureless(element, scope) ? null : element.previousElementSibling();
            case SLOTTED -> ShadowSelectors.slotIn(element, scope);
            case PART -> ShadowSelectors.hostIn(element, scope);
        };
    }
}
