package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import java.util.Optional;
import java.util.stream.Stream;

/** Elements that have an interface of their own, but no behaviour. */
public final class PlainElements {
    private PlainElements() {}

    /** An element of one of these interfaces, or else a plain {@code HTMLElement}. */
    public static HtmlElement create(Document document, QualifiedName name) {
        return switch (name.localName()) {
            case "br" -> new Break(document, name);
            case "div" -> new Division(document, name);
            case "h1", "h2", "h3", "h4", "h5", "h6" -> new Heading(document, name);
            case "head" -> new Head(document, name);
            case "html" -> new Root(document, name);
            case "li" -> new ListItem(document, name);
            case "ol" -> new OrderedList(document, name);
            case "p" -> new Paragraph(document, name);
            case "pre" -> new Preformatted(document, name);
            case "span" -> new Span(document, name);

            case "ul" -> new UnorderedList(document, name);
            default -> new HtmlElement(document, name);
        };
    }

    /** The interface that browsers give an element of this name, and Cutaway does not. */
    static Optional<String> missingInterface(String name) {
        return Stream.of(
                        "Canvas",
                        "Data",
                        "Embed",
                        "Legend",
                        "Map",
                        "Meter",
                        "OptGroup",
                        "Output",
                        "Progress",
                        "Slot",
                        "Source",
                        "Time",
                        "Track")
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map(known -> "HTML" + known + "Element");
    }

    @WebInterface("HTMLBRElement")
    static final class Break extends HtmlElement {
        Break(Document document, QualifiedName name) {
            super(document, name);
        }
    }

    @WebInterface("HTMLDivElement")
    static final class Division extends HtmlElement {
        Division(Document document, QualifiedName name) {
            super(document, name);
        }
    }

    @WebInterface("HTMLHeadingElement")
    static final class Heading extends HtmlElement {
        Heading(Document document, QualifiedName name) {
            super(document, name);
        }
    }

    @WebInterface("HTMLHeadElement")
    static final class Head extends HtmlElement {
        Head(Document document, QualifiedName name) {
            super(document, name);
        }
    }

    @WebInterface("HTMLHtmlElement")
    static final class Root extends HtmlElement {
        Root(Document document, QualifiedName name) {
            super(document, name);
        }
    }

    @WebInterface("HTMLLIElement")
    static final class ListItem extends HtmlElement {
        ListItem(Document document, QualifiedName name) {
            super(document, name);
        }
    }

    @WebInterface("HTMLOListElement")
    static final class OrderedList extends HtmlElement {
        OrderedList(Document document, QualifiedName name) {
            super(document, name);
        }
    }

    @WebInterface("HTMLParagraphElement")
    static final class Paragraph extends HtmlElement {
        Paragraph(Document document, QualifiedName name) {
            super(document, name);
        }
    }

    @WebInterface("HTMLPreElement")
    static final class Preformatted extends HtmlElement {
        Preformatted(Document document, QualifiedName name) {
            super(document, name);
        }
    }

    @WebInterface("HTMLSpanElement")
    static final class Span extends HtmlElement {
        Span(Document document, QualifiedName name) {
            super(document, name);
        }
    }

    @WebInterface("HTMLUListElement")
    static final class UnorderedList extends HtmlElement {
        UnorderedList(Document document, QualifiedName name) {
            super(document, name);
        }
    }
}
