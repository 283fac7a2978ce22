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
import dev.cutaway.internal.renderer.core.dom.Query;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** The <a href="https://html.spec.whatwg.org/#tables">parts of a table</a>. */
public final class TableElements {
    private static final Query<Element> BODIES =
            Query.children("tBodies", Element.class).where(child -> child.is("tbody"));
    private static final Query<Element> ROWS =
            Query.children("rows", Element.class).where(child -> child.is("tr"));
    private static final Query<Element> CELLS =
            Query.children("cells", Element.class).where(child -> child.is("td") || child.is("th"));

    private TableElements() {}

    public static HtmlElement create(Document document, QualifiedName name) {
        return switch (name.localName()) {
            case "table" -> new Table(document, name);
            case "tr" -> new Row(document, name);
            case "td", "th" -> new Cell(document, name);
            default -> new Section(document, name);
        };
    }

    /** Makes an element that takes the place of that index; -1 is after the last. */
    private static Element insert(
            String name, List<Element> others, Optional<Integer> place, Supplier<Node> parentOfFirst) {
        int index = place.orElse(-1) == -1 ? others.size() : place.orElseThrow();
        if (index < 0 || index > others.size()) {
            throw outOfRange(index, others.size());
        }
        Node parent = others.isEmpty()
                ? parentOfFirst.get()
                : Objects.requireNonNull(
                        others.get(Math.min(index, others.size() - 1)).parentNode());
        return (Element) parent.insertBefore(
                parent.document().createElement(QualifiedName.html(name)),
                index < others.size() ? others.get(index) : null);
    }

    /** Removes the element of that index; -1 is the last, if there is one. */
    private static void delete(List<Element> elements, int index) {
        if (index < -1 || index >= elements.size()) {
            throw outOfRange(index, elements.size() - 1);
        }
        if (!elements.isEmpty()) {
            elements.get(index == -1 ? elements.size() - 1 : index).remove();
        }
    }

    private static DomException outOfRange(int index, int highest) {
        return new DomException(
                "IndexSizeError", "The index provided (" + index + ") is outside the range [-1, " + highest + "].");
    }

    @WebInterface("HTMLTableElement")
    static final class Table extends HtmlElement {
        private final TableRows rowList = new TableRows(this);
        private final HtmlCollection rows = new HtmlCollection(() -> rowList);

        Table(Document document, QualifiedName name) {
            super(document, name);
        }

        @Getter
        HtmlCollection rows() {
            return rows;
        }

        @Getter
        HtmlCollection tBodies() {
            return HtmlCollection.of(this, BODIES);
        }

        @Operation
        Element insertRow(Optional<Integer> index) {
            return insert("tr", rowList, index, this::lastBody);
        }

        private Node lastBody() {
            List<Element> bodies = live(BODIES);
            return bodies.isEmpty()
                    ? appendChild(document().createElement(QualifiedName.html("tbody")))
                    : bodies.get(bodies.size() - 1);
        }

        @Operation
        void deleteRow(int index) {
            delete(rowList, index);
        }
    }

    @WebInterface("HTMLTableSectionElement")
    static final class Section extends HtmlElement {
        Section(Document document, QualifiedName name) {
            super(document, name);
        }

        @Getter
        HtmlCollection rows() {
            return HtmlCollection.of(this, ROWS);
        }

        @Operation
        Element insertRow(Optional<Integer> index) {
            return insert("tr", live(ROWS), index, () -> this);
        }

        @Operation
        void deleteRow(int index) {
            delete(live(ROWS), index);
        }
    }

    @WebInterface("HTMLTableRowElement")
    static final class Row extends HtmlElement {
        Row(Document document, QualifiedName name) {
            super(document, name);
        }

        @Getter
        HtmlCollection cells() {
            return HtmlCollection.of(this, CELLS);
        }

        @Operation
        Element insertCell(Optional<Integer> index) {
            return insert("td", live(CELLS), index, () -> this);
        }

        @Operation
        void deleteCell(int index) {
            delete(live(CELLS), index);
        }
    }

    @WebInterface("HTMLTableCellElement")
    static final class Cell extends HtmlElement {
        Cell(Document document, QualifiedName name) {
            super(document, name);
        }
    }
}
