package dev.cutaway.internal.renderer.core.html.parser;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.DocumentFragment;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.ElementMembers;
import dev.cutaway.internal.renderer.core.dom.Mutations;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.html.HtmlTemplateElement;
import java.util.Objects;

/** An element's <a href="https://html.spec.whatwg.org/#dom-parsing-and-serialization">markup</a>, for scripts to read and write. */
@PartialInterface(Element.class)
final class ElementMarkup {
    private ElementMarkup() {}

    @Getter
    static String innerHTML(Element element) {
        return Serializer.inner(element);
    }

    @Setter
    static void setInnerHTML(Element element, JsValue markup) {
        Node container = element instanceof HtmlTemplateElement template ? template.content() : element;
        Mutations.replaceAll(
                container, parse(element, container.document(), markup == JsNullish.NULL ? "" : markup.toText()));
    }

    @Getter
    static String outerHTML(Element element) {
        return Serializer.outer(element);
    }

    @Setter
    static void setOuterHTML(Element element, String markup) {
        Node parent = element.parentNode();
        if (parent != null) {
            parent.replaceChild(parse(contextAround(element), element.document(), markup), element);
        }
    }

    @Operation
    static void insertAdjacentHTML(Element element, String where, String markup) {
        boolean outside = where.equalsIgnoreCase("beforebegin") || where.equalsIgnoreCase("afterend");
        ElementMembers.insertAdjacent(
                element, where, parse(outside ? contextAround(element) : element, element.document(), markup));
    }

    private static Element contextAround(Element element) {
        if (element.parentNode() == null || element.parentNode() instanceof Document) {
            throw new DomException("NoModificationAllowedError", "The element has no parent element.");
        }
        return Objects.requireNonNullElseGet(
                element.parentElement(), () -> element.document().createElement(QualifiedName.html("body")));
    }

    // https://html.spec.whatwg.org/#parsing-html-fragments
    private static DocumentFragment parse(Element context, Document owner, String markup) {
        DocumentFragment scratch = new DocumentFragment(owner);
        HtmlTokenizer tokenizer = new HtmlTokenizer(DomBuilder.forFragment(scratch, context));
        tokenizer.readAll(HtmlTokenizer.buffer(markup));
        tokenizer.end();
        DocumentFragment fragment = new DocumentFragment(owner);
        scratch.childElements()
                .forEach(root -> root.childList().forEach(child -> Mutations.insert(fragment, child, null)));
        return fragment;
    }
}
