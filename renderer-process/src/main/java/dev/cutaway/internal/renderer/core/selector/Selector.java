package dev.cutaway.internal.renderer.core.selector;

import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A complex selector: a compound of conditions, and what must stand to its left. */
public final class Selector {
    /** How a compound relates to the one on its left. */
    enum Combinator {
        DESCENDANT,
        CHILD,
        NEXT_SIBLING,
        LATER_SIBLING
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

    Selector(@Nullable Selector left, Combinator combinator, List<Condition> conditions) {
        this.left = left;
        this.combinator = combinator;
        this.conditions = conditions;
        this.specificity = conditions.stream()
                .map(Condition::specificity)
                .reduce(left == null ? Specificity.ZERO : left.specificity, Specificity::plus);
    }

    public Specificity specificity() {
        return specificity;
    }

    public boolean matches(Element element) {
        return matches(element, element.document());
    }

    boolean matches(Element element, Node scope) {
        return match(element, scope) == Outcome.MATCHES;
    }

    private Outcome match(Element element, Node scope) {
        for (Condition condition : conditions) {
            if (!condition.test().matches(element, scope)) {
                return Outcome.FAILS_HERE;
            }
        }
        if (left == null) {
            return Outcome.MATCHES;
        }
        for (Element other = step(element); other != null; other = step(other)) {
            Outcome outcome = left.match(other, scope);
            boolean searchOn = switch (combinator) {
                case DESCENDANT -> outcome == Outcome.FAILS_HERE || outcome == Outcome.FAILS_FOR_ALL_SIBLINGS;
                case LATER_SIBLING -> outcome == Outcome.FAILS_HERE;
                case CHILD, NEXT_SIBLING -> false;
            };
            if (!searchOn) {
                return outcome;
            }
        }
        return goesUp() ? Outcome.FAILS_EVERYWHERE : Outcome.FAILS_FOR_ALL_SIBLINGS;
    }

    private boolean goesUp() {
        return combinator == Combinator.DESCENDANT || combinator == Combinator.CHILD;
    }

    private @Nullable Element step(Element element) {
        return goesUp() ? element.parentElement() : element.previousElementSibling();
    }
}
