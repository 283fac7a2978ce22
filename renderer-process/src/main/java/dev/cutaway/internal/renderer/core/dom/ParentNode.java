package dev.cutaway.internal.renderer.core.dom;

import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.web.text.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What <a href="https://dom.spec.whatwg.org/#interface-parentnode">nodes with children</a> can do. */
public interface ParentNode {
    default Node asNode() {
        return (Node) this;
    }

    /** The children that are elements, as they are now. */
    default List<Element> childElements() {
        return asNode().childList().stream()
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    @Getter
    default HtmlCollection children() {
        return HtmlCollection.of(asNode(), Siblings.ELEMENTS);
    }

    @Getter
    default int childElementCount() {
        return asNode().live(Siblings.ELEMENTS).size();
    }

    @Getter
    default @Nullable Element firstElementChild() {
        return Siblings.elementFrom(asNode().first);
    }

    @Getter
    default @Nullable Element lastElementChild() {
        return Siblings.elementBackFrom(asNode().last);
    }

    @Operation
    default void append(JsValue... nodes) {
        asNode().appendChild(Siblings.gather(asNode().document, nodes));
    }

    @Operation
    default void prepend(JsValue... nodes) {
        Node gathered = Siblings.gather(asNode().document, nodes);
        asNode().insertBefore(gathered, asNode().first);
    }

    @Operation
    default void replaceChildren(JsValue... nodes) {
        Mutations.replaceAll(asNode(), Siblings.gather(asNode().document, nodes));
    }

    @Operation
    default HtmlCollection getElementsByTagName(String name) {
        String lower = Ascii.lower(name);
        return HtmlCollection.of(
                asNode(),
                Query.descendants("tag " + name, Element.class)
                        .where(element -> name.equals("*")
                                || element.qualifiedName().toString().equals(element.isHtml() ? lower : name)));
    }

    @Operation
    default HtmlCollection getElementsByClassName(String names) {
        List<String> wanted = Ascii.words(names);
        return HtmlCollection.of(
                asNode(),
                Query.descendants("class " + names, Element.class)
                        .where(element -> !wanted.isEmpty() && element.classes().containsAll(wanted), "class"));
    }
}
