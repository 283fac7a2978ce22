package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.LiveList;
import dev.cutaway.internal.renderer.core.dom.Query;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;

/** A table's <a href="https://html.spec.whatwg.org/#dom-table-rows">rows</a>, live: those of its heads, its bodies and its feet. */
final class TableRows extends AbstractList<Element> {
    private final List<List<Element>> parts;

    TableRows(Element table) {
        parts = List.of(rowsOf(table, "thead"), rowsOf(table, "tbody"), rowsOf(table, "tfoot"));
    }

    private static List<Element> rowsOf(Element table, String section) {
        return new LiveList<>(table, Query.downTo(2, section, Element.class).where(row -> {
            Element parent = Objects.requireNonNull(row.parentElement());
            return row.is("tr") && (parent == table ? section.equals("tbody") : parent.is(section));
        }));
    }

    @Override
    public Element get(int index) {
        int rest = index;
        for (List<Element> part : parts) {
            if (rest < part.size()) {
                return part.get(rest);
            }
            rest -= part.size();
        }
        throw new IndexOutOfBoundsException(index);
    }

    @Override
    public int size() {
        return parts.stream().mapToInt(List::size).sum();
    }
}
