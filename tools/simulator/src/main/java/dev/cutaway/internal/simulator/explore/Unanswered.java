package dev.cutaway.internal.simulator.explore;

import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Warning;
import dev.cutaway.internal.protocol.network.Tape;
import java.util.List;

/** The requests of a later play that the first did not make. Its result is then not what a real server would have led to. */
public final class Unanswered {
    private Unanswered() {}

    /** A sentence for each. */
    public static List<String> in(RunReport report) {
        return report.steps().stream()
                .flatMap(step -> step.warnings().stream())
                .filter(warning -> warning.kind().equals(Tape.UNANSWERED))
                .map(Warning::text)
                .distinct()
                .toList();
    }
}
