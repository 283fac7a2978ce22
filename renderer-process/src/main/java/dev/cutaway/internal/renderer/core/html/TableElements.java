package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.HtmlCollection;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The <a href="https://html.spec.whatwg.org/#tables">parts of a table</a>. */
public final class TableElements {
    private TableElements() {}

    public static HtmlElement create(Document document, QualifiedName name) {
        return switch (name.localName()) {
            case "table" -> new Table(document, name);
            case "tr" -> new Row(document, name);
            case "td", "th" -> new Cell(document, name);
            default -> new Section(document, name);
        };
    }

    private static List<Element> childrenNamed(Element parent, String... names) {
        return parent.childElements().stream()
                .filter(child -> Stream.of(names).anyMatch(child::is))
                .toList();
    }

    /** Makes an element that takes the place of that index; -1 is after the last. */
    private static Element insert(
            String name, List<Element> others, Optional<Integer> place, Supplier<Node> parentOfFirst) {
        int index = place.orElse(-1) == -1 ? others.size() : place.orElseThrow();
        if (index < 0 || index > others.size()) {
            throw new DomException(
                    "IndexSizeError",
                    "The index provided (" + index + ") is outside the range [-1, " + others.size() + "].");
        }
        Node parent = others.isEmpty()
                ? parentOfFirst.get()
                : Objects.requireNonNull(
                        others.get(Math.min(index, others.size() - 1)).parentNode());
        return (Element) parent.insertBefore(
                parent.document().createElement(QualifiedName.html(name)),
                index < others.size() ? others.get(index) : null);
    }

    @WebInterface("HTMLTableElement")
    static final class Table extends HtmlElement {
        Table(Document document, QualifiedName name) {
            super(document, name);
        }

        private List<Element> rowList() {
            return Stream.of(
                            childrenNamed(this, "thead"),
                            childrenNamed(this, "tbody", "tr"),
                            childrenNamed(this, "tfoot"))
                    .flatMap(List::stream)
                    .flatMap(child -> child.is("tr") ? Stream.of(child) : childrenNamed(child, "tr").stream())
                    .toList();
        }

        @Getter
        HtmlCollection rows() {
            return new HtmlCollection(this, this::rowList);
        }

        @Getter
        HtmlCollection tBodies() {
            return new HtmlCollection(this, () -> childrenNamed(this, "tbody"));
        }

        @Operation
        Element insertRow(Optional<Integer> index) {
            return insert(
                    "tr",
                    rowList(),
                    index,
                    () -> childrenNamed(this, "tbody").stream()
                            .<Node>map(Node.class::cast)
                            .reduce((earlier, later) -> later)
                            .orElseGet(() -> appendChild(document().createElement(QualifiedName.html("tbody")))));
        }
    }

    @WebInterface("HTMLTableSectionElement")
    static final class Section extends HtmlElement {
        Section(Document document, QualifiedName name) {
            super(document, name);
        }

        @Getter
        HtmlCollection rows() {
            return new HtmlCollection(this, () -> childrenNamed(this, "tr"));
        }

        @Operation
        Element insertRow(Optional<Integer> index) {
            return insert("tr", childrenNamed(this, "tr"), index, () -> this);
        }
    }

    @WebInterface("HTMLTableRowElement")
    static final class Row extends HtmlElement {
        Row(Document document, QualifiedName name) {
            super(document, name);
        }

        @Getter
        HtmlCollection cells() {
            return new HtmlCollection(this, () -> childrenNamed(this, "td", "th"));
        }

        @Operation
        Element insertCell(Optional<Integer> index) {
            return insert("td", childrenNamed(this, "td", "th"), index, () -> this);
        }
    }

    @WebInterface("HTMLTableCellElement")
    static final class Cell extends HtmlElement {
        Cell(Document document, QualifiedName name) {
            super(document, name);
        }
    }
}
