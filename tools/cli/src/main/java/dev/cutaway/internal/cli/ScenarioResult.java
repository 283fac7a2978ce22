package dev.cutaway.internal.cli;

import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.StepReport;
import dev.cutaway.internal.inspector.story.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * How one scenario came out, as a test.
 *
 * @param exitCode what {@code run} would give for it alone
 * @param failures why it did not pass, each with its place
 * @param remarks its exceptions, findings and warnings
 */
record ScenarioResult(String name, int exitCode, List<String> failures, List<String> remarks, Duration time) {
    static ScenarioResult of(RunReport report) {
        String name = report.source().filter(source -> !source.isEmpty()).orElse(report.title());
        List<String> failures = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        for (Verdict verdict : Verdict.of(report)) {
            String line = placeOf(verdict, report) + (verdict.unmet() ? "" : verdict.label() + ": ") + verdict.text();
            if (verdict.level() == Verdict.Level.FAILURE) {
                failures.add(line);
            } else if (verdict.level() == Verdict.Level.PROBLEM || verdict.level() == Verdict.Level.WARNING) {
                remarks.add(line);
            }
        }
        return new ScenarioResult(
                name,
                report.stopped().isPresent() ? ExitCode.BAD_INPUT : ExitCode.of(report),
                failures,
                remarks,
                Duration.ofMillis(
                        report.measurements().optionalLong("wallMillis").orElse(0)));
    }

    /** One that has no report. */
    static ScenarioResult unplayed(String name, int exitCode, String why) {
        return new ScenarioResult(name, exitCode, List.of(why), List.of(), Duration.ZERO);
    }

    boolean passed() {
        return exitCode == ExitCode.OK;
    }

    /** Whether it was played to its end, and an expectation did not hold. Anything else that does not pass is an error. */
    boolean failed() {
        return exitCode == ExitCode.EXPECTATION_FAILED;
    }

    boolean isError() {
        return !passed() && !failed();
    }

    private static String placeOf(Verdict verdict, RunReport report) {
        if (verdict.step() < 1 || verdict.step() > report.steps().size()) {
            return "";
        }
        StepReport step = report.steps().get(verdict.step() - 1);
        return "step %s%s: "
                .formatted(
                        verdict.step(),
                        step.line().isPresent() ? ", line " + step.line().getAsInt() : "");
    }
}
