package dev.cutaway.internal.renderer.core.selector;

import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.ParentNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Remembers which children of a parent match, until the document changes, so that a long row of siblings is tested once. */
final class MatchingSiblings {
    /** Up to this many siblings, a walk is cheaper than a list. */
    static final int SHORT_WALK = 16;

    private record Question(Node parent, List<Selector> selectors, Node scope) {}

    private Map<Question, List<Element>> answers = new HashMap<>();
    private long version;

    /** The parent's children that match one of the selectors, in tree order. */
    static List<Element> of(Node parent, List<Selector> selectors, Node scope) {
        Document document = parent.document();
        return document.supplements()
                .get(MatchingSiblings.class, MatchingSiblings::new)
                .answer(new Question(parent, selectors, scope), document.version());
    }

    private List<Element> answer(Question question, long now) {
        if (version != now) {
            version = now;
            answers = new HashMap<>();
        }
        // Not computeIfAbsent, as matching may ask another question.
        List<Element> answer = answers.get(question);
        if (answer == null) {
            answer = ((ParentNode) question.parent)
                    .childElements().stream()
                            .filter(child ->
                                    question.selectors.stream().anyMatch(each -> each.matches(child, question.scope)))
                            .toList();
            answers.put(question, answer);
        }
        return answer;
    }
}
