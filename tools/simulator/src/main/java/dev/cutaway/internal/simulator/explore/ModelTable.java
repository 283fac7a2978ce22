package dev.cutaway.internal.simulator.explore;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.StringJoiner;

/** The models side by side, for a person. */
public final class ModelTable {
    private static final String ROW = "%-18s %9s %10s %9s  %s";

    private ModelTable() {}

    public static String of(List<ModelSummary> rows) {
        StringJoiner table = new StringJoiner("\n");
        table.add(ROW.formatted("model", "processes", "with pages", "memory", "sites that shared a process"));
        for (ModelSummary row : rows) {
            String memory = row.memoryBytes().isPresent() ? (row.memoryBytes().getAsLong() >> 20) + " MiB" : "-";
            String sharing = row.sharing().isEmpty()
                    ? "none"
                    : row.sharing().stream()
                            .map(sites -> String.join(" + ", sites))
                            .collect(joining("; "));
            table.add(ROW.formatted(row.model(), row.processes(), row.renderers(), memory, sharing));
            row.error().ifPresent(error -> table.add("  stopped early: " + error));
            row.unanswered().forEach(request -> table.add("  " + request));
        }
        return table.toString();
    }
}
