package dev.cutaway.internal.renderer.core.selector;

import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.LiveList;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.dom.Query;
import dev.cutaway.internal.renderer.core.dom.Siblings;
import dev.cutaway.internal.renderer.core.dom.TreeOrder;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An <a href="https://drafts.csswg.org/css-syntax-3/#anb-microsyntax">An+B</a> place among siblings. */
record Nth(int step, int offset) {
    static final Nth FIRST = new Nth(0, 1);

    private static final Pattern SYNTAX =
            Pattern.compile("(?i)(odd)|(even)|([+-]?)(\\d{0,9})n(?:\\s*([+-])\\s*(\\d{1,9}))?|([+-]?\\d{1,9})");

    static Nth parse(SelectorScanner scanner) {
        Matcher match = scanner.take(SYNTAX);
        if (match.group(1) != null || match.group(2) != null) {
            return new Nth(2, match.group(1) != null ? 1 : 0);
        }
        if (match.group(7) != null) {
            return new Nth(0, Integer.parseInt(match.group(7)));
        }
        return new Nth(
                Integer.parseInt(match.group(3) + (match.group(4).isEmpty() ? "1" : match.group(4))),
                match.group(5) == null ? 0 : Integer.parseInt(match.group(5) + match.group(6)));
    }

    Condition condition(boolean fromEnd, boolean ofType, Optional<SelectorList> among) {
        Specificity specificity = Specificity.CLASS.plus(
                among.map(SelectorList::highestSpecificity).orElse(Specificity.ZERO));
        SiblingUse.Look look = look(fromEnd, ofType);
        Condition condition = new Condition(specificity, (element, scope) -> {
                    SiblingUse.note(element, look);
                    Predicate<Element> counts = other -> ofType
                            ? other.qualifiedName().equals(element.qualifiedName())
                            : among.isEmpty() || among.get().matches(other, scope);
                    if (!counts.test(element)) {
                        return false;
                    }
                    int place = 0;
                    int walked = 0;
                    for (Element other = element;
                            other != null && (step > 0 || place <= offset);
                            other = fromEnd ? other.nextElementSibling() : other.previousElementSibling()) {
                        if (++walked > MatchingSiblings.SHORT_WALK) {
                            List<Element> counted = counted(element, ofType, among, scope);
                            int index = counted instanceof LiveList
                                    ? counted.indexOf(element)
                                    : Collections.binarySearch(counted, element, TreeOrder::compare);
                            return includes(fromEnd ? counted.size() - index : index + 1);
                        }
                        place += counts.test(other) ? 1 : 0;
                    }
                    return includes(place);
                })
                .lookingBack(!fromEnd);
        return among.isPresent() ? condition.lookingFar() : condition;
    }

    private SiblingUse.Look look(boolean fromEnd, boolean ofType) {
        if (!equals(FIRST)) {
            return fromEnd ? SiblingUse.Look.ALL_AFTER : SiblingUse.Look.COUNT_BEFORE;
        }
        if (ofType) {
            return fromEnd ? SiblingUse.Look.NEXT_OF_TYPE : SiblingUse.Look.COUNT_BEFORE;
        }
        return fromEnd ? SiblingUse.Look.NEXT : SiblingUse.Look.PREVIOUS;
    }

    /** The element and those of its siblings that count. */
    private static List<Element> counted(Element element, boolean ofType, Optional<SelectorList> among, Node scope) {
        Node parent = Objects.requireNonNull(element.parentNode());
        if (among.isPresent()) {
            return MatchingSiblings.of(parent, among.get().selectors(), scope);
        }
        QualifiedName type = element.qualifiedName();
        return parent.live(
                ofType
                        ? Query.children("of type " + type.namespace() + " " + type, Element.class)
                                .where(child -> child.qualifiedName().equals(type))
                        : Siblings.ELEMENTS);
    }

    private boolean includes(int place) {
        int distance = place - offset;
        return step == 0 ? distance == 0 : distance % step == 0 && distance / step >= 0;
    }
}
