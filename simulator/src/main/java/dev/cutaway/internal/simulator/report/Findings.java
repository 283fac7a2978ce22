package dev.cutaway.internal.simulator.report;

import dev.cutaway.formats.Event;
import dev.cutaway.formats.Finding;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.StepReport;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects the verdicts that reasons carry. Each is given once, at the step where it first applied. */
public final class Findings {
    private Findings() {}

    public static List<Finding> of(List<StepReport> steps) {
        List<Finding> findings = new ArrayList<>();
        Set<List<String>> seen = new HashSet<>();
        boolean skippedCode = false;
        for (int i = 0; i < steps.size(); i++) {
            for (Event event : steps.get(i).events()) {
                skippedCode |= event.kind().equals("warning") && event.name().equals("not-simulated");
                JsonObject verdict = event.data().object("finding");
                String cause = event.why().orElse("");
                if (!verdict.isEmpty() && seen.add(List.of(verdict.string("kind"), cause))) {
                    findings.add(Finding.of(
                                    verdict.string("kind"),
                                    verdict.string("level"),
                                    i + 1,
                                    verdict.string("symptom"),
                                    cause,
                                    verdict.string("fix"))
                            .withEvent(event.id())
                            .withAfterSkippedCode(skippedCode));
                }
            }
        }
        return findings;
    }
}
