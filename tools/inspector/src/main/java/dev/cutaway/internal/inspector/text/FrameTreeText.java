package dev.cutaway.internal.inspector.text;

import dev.cutaway.formats.FrameReport;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.TabReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The open tabs at the end of a step, as trees with each frame's process. */
public final class FrameTreeText {
    /** One frame: its branches, name and URL, and where it lives. */
    record Row(String label, FrameReport frame) {}

    private static final int WIDEST_ALIGNED_LABEL = 64;

    private FrameTreeText() {}

    /** For a comparison: without pids, which differ from run to run. */
    public static List<String> atEndOf(Optional<StepReport> step) {
        if (step.isEmpty()) {
            return List.of("The run had ended.");
        }
        return rows(step.get().tabs()).stream()
                .map(row ->
                        Plain.line((row.label() + "  " + row.frame().process().orElse("") + " " + status(row.frame()))
                                .stripTrailing()))
                .toList();
    }

    static void write(Sheet sheet, List<TabReport> tabs, int indent, int mostRows) {
        List<Row> all = rows(tabs);
        List<Row> shown = all.subList(0, Math.min(all.size(), mostRows));
        int widest = shown.stream().mapToInt(row -> row.label().length()).max().orElse(0);
        int column = indent + Math.min(widest, WIDEST_ALIGNED_LABEL) + 2;
        int longestName = shown.stream()
                .mapToInt(row -> row.frame().process().orElse("").length())
                .max()
                .orElse(0);
        for (Row row : shown) {
            FrameReport frame = row.frame();
            sheet.tab(indent).put(row.label()).tab(column);
            frame.process()
                    .ifPresent(name -> sheet.put(Tone.ofProcess(name), name).tab(column + longestName + 2));
            frame.pid().ifPresent(pid -> sheet.put(Tone.QUIET, "pid " + pid).put("  "));
            sheet.put(Tone.BAD, status(frame)).end();
        }
        if (shown.size() < all.size()) {
            sheet.tab(indent)
                    .put(Tone.QUIET, "and %d more frames; -v shows all".formatted(all.size() - shown.size()))
                    .end();
        } else if (all.isEmpty()) {
            sheet.tab(indent).put(Tone.QUIET, "No tab is open.").end();
        }
    }

    private static List<Row> rows(List<TabReport> tabs) {
        List<Row> rows = new ArrayList<>();
        for (TabReport tab : tabs) {
            String heading = "Tab " + tab.tab() + "  ";
            collect(tab.frame(), heading, " ".repeat(heading.length()), rows);
        }
        return rows;
    }

    private static void collect(FrameReport frame, String branch, String trunk, List<Row> rows) {
        String name = frame.name()
                .filter(text -> !text.isEmpty())
                .map(text -> text + ": ")
                .orElse("");
        rows.add(new Row(branch + name + frame.url(), frame));
        List<FrameReport> children = frame.children();
        for (int i = 0; i < children.size(); i++) {
            boolean last = i == children.size() - 1;
            collect(children.get(i), trunk + (last ? "+- " : "|- "), trunk + (last ? "   " : "|  "), rows);
        }
    }

    private static String status(FrameReport frame) {
        return switch (frame.state()) {
            case OK -> "";
            case ERROR -> "error page";
            case CRASHED -> "crashed";
        };
    }
}
