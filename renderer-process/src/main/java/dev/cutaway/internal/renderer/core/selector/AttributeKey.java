package dev.cutaway.internal.renderer.core.selector;

import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.Query;
import dev.cutaway.internal.web.text.Ascii;
import java.util.List;
import java.util.stream.Stream;

/** An attribute's value, or one of the classes, that an element needs in order to match. Case is left to the match. */
record AttributeKey(String attribute, String value) {
    boolean isId() {
        return attribute.equals("id");
    }

    /** The descendants that have it, in tree order, from an index of their whole tree. */
    Stream<Element> below(Node top) {
        Query<Element> index = Query.descendants("selectors by " + attribute, Element.class)
                .where(element -> element.has(attribute), attribute)
                .keyedBy(
                        attribute,
                        text -> attribute.equals("class")
                                ? Ascii.words(Ascii.lower(text))
                                : List.of(Ascii.lower(text)));
        return top.root().live(index).withKeyBelow(top, Ascii.lower(value));
    }
}
