package dev.cutaway.internal.renderer.core.selector;

import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.ParentNode;
import dev.cutaway.internal.renderer.core.dom.TreeOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Remembers which children of a parent match, until the document changes, so that a long row of siblings is tested once. */
final class MatchingSiblings {
    /** Up to this many siblings, a walk is cheaper than a list. */
    static final int SHORT_WALK = 16;

    private record Question(Node parent, List<Selector> selectors, Node scope, boolean firstOnly) {}

    private record Answer(List<Element> matching, boolean lookedFar) {}

    private Map<Question, Answer> answers = new HashMap<>();
    private long version;

    /** The parent's children that match one of the selectors, in tree order. */
    static List<Element> of(Node parent, List<Selector> selectors, Node scope) {
        return ask(new Question(parent, selectors, scope, false));
    }

    static boolean anyBefore(Element element, Selector selector, Node scope) {
        List<Element> first =
                ask(new Question(Objects.requireNonNull(element.parentNode()), List.of(selector), scope, true));
        return !first.isEmpty() && TreeOrder.compare(first.get(0), element) < 0;
    }

    private static List<Element> ask(Question question) {
        Document document = question.parent.document();
        return document.supplements()
                .get(MatchingSiblings.class, MatchingSiblings::new)
                .answer(question, document);
    }

    private List<Element> answer(Question question, Document document) {
        if (version != document.version()) {
            version = document.version();
            answers = new HashMap<>();
        }
        // Not computeIfAbsent, as matching may ask another question.
        Answer answer = answers.get(question);
        if (answer == null) {
            answer = search(question, FarLooks.of(document));
            answers.put(question, answer);
        } else if (answer.lookedFar) {
            FarLooks.of(document).note();
        }
        return answer.matching;
    }

    private static Answer search(Question question, FarLooks farLooks) {
        long before = farLooks.count();
        SelectorList selectors = new SelectorList(question.selectors, List.of());
        List<Element> matching = new ArrayList<>();
        for (Element child = ((ParentNode) question.parent).firstElementChild();
                child != null && (matching.isEmpty() || !question.firstOnly);
                child = child.nextElementSibling()) {
            if (selectors.matches(child, question.scope)) {
                matching.add(child);
            }
        }
        return new Answer(matching, farLooks.count() != before);
    }
}
