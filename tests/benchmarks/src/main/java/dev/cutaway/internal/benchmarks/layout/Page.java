package dev.cutaway.internal.benchmarks.layout;

import java.util.Locale;

/** A shape of page. Each repeats one unit until it has about the wanted number of boxes. */
enum Page {
    WIDE(1, "", "<div style='height:2px'></div>", ""),
    /** Chains of a hundred, since a renderer draws nothing below a depth of 512. */
    DEEP(100, "", "<div style='padding:1px'>".repeat(100) + "</div>".repeat(100), ""),
    FLEX_ROW(2, "<div style='display:flex'>", "<div style='flex:1'>item</div>", "</div>"),
    FLEX_NESTED(
            50,
            "",
            "<div style='display:flex'><div style='display:flex; flex-direction:column; flex:1'>".repeat(25)
                    + "</div>".repeat(50),
            ""),
    TEXT(5, "", "<p>The quick brown fox jumps <b>over the lazy dog</b> and then runs far away into the woods.</p>", ""),
    ONE_PARAGRAPH(3, "<p>", "some words and <i>some more</i> ", "</p>"),
    TABLE(11, "<table>", "<tr>" + "<td>cell</td>".repeat(5) + "</tr>", "</table>");

    private final int boxesInUnit;
    private final String start;
    private final String unit;
    private final String end;

    Page(int boxesInUnit, String start, String unit, String end) {
        this.boxesInUnit = boxesInUnit;
        this.start = start;
        this.unit = unit;
        this.end = end;
    }

    String html(int boxes) {
        return "<!doctype html><html id=root><script>let turns = 0</script>" + start + unit.repeat(boxes / boxesInUnit)
                + end;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
