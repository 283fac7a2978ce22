package dev.cutaway.internal.cli;

import dev.cutaway.formats.RunReport;

/** What the command tells its caller. */
final class ExitCode {
    static final int OK = 0;
    static final int EXPECTATION_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int FAULT = 3;

    private ExitCode() {}

    static int of(RunReport report) {
        if (report.steps().stream().anyMatch(step -> step.error().isPresent())) {
            return BAD_INPUT;
        }
        return report.passed() ? OK : EXPECTATION_FAILED;
    }
}
