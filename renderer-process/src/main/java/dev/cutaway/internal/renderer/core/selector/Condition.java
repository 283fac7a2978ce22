package dev.cutaway.internal.renderer.core.selector;

import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One simple selector, such as {@code .note} or {@code :first-child}.
 *
 * @param reachesHost whether it can match a host from within its shadow tree
 * @param looksBack whether it may look at earlier siblings
 */
record Condition(
        Specificity specificity, Test test, Optional<AttributeKey> key, boolean reachesHost, boolean looksBack) {
    /** The scope is the node that {@code :scope} stands for. */
    interface Test {
        boolean matches(Element element, Node scope);
    }

    Condition(Specificity specificity, Test test) {
        this(specificity, test, Optional.empty(), false, false);
    }

    Condition reachingHost() {
        return new Condition(specificity, test, key, true, looksBack);
    }

    Condition lookingBack(boolean may) {
        return new Condition(specificity, test, key, reachesHost, may);
    }

    /** Says that the test reads more than the element, its ancestors and their siblings. */
    Condition lookingFar() {
        Test counted = (element, scope) -> {
            FarLooks.of(element.document()).note();
            return test.matches(element, scope);
        };
        return new Condition(specificity, counted, key, reachesHost, looksBack);
    }

    /** Says that only elements with this key pass the test. */
    Condition needing(String attribute, String value) {
        return new Condition(
                specificity, test, Optional.of(new AttributeKey(attribute, value)), reachesHost, looksBack);
    }

    static Condition of(Specificity specificity, Predicate<Element> test) {
        return new Condition(specificity, (element, scope) -> test.test(element));
    }
}
