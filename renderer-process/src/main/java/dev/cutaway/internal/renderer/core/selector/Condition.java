package dev.cutaway.internal.renderer.core.selector;

import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import java.util.function.Predicate;

/** One simple selector, such as {@code .note} or {@code :first-child}. */
record Condition(Specificity specificity, Test test) {
    /** The scope is the node that {@code :scope} stands for. */
    interface Test {
        boolean matches(Element element, Node scope);
    }

    static Condition of(Specificity specificity, Predicate<Element> test) {
        return new Condition(specificity, (element, scope) -> test.test(element));
    }
}
