package dev.cutaway.formats;

import dev.cutaway.internal.formats.input.BadInput;
import dev.cutaway.internal.formats.input.InputFiles;
import java.nio.file.Path;

/** Reads a report and checks all of it at once. */
final class ReportReader {
    private static final int MAX_MEGABYTES = 1024;

    private ReportReader() {}

    static RunReport read(Path file) {
        try {
            return parse(InputFiles.text(file, MAX_MEGABYTES), file.toString());
        } catch (BadInput e) {
            throw new FormatException(file.toString(), e);
        }
    }

    static RunReport parse(String text, String source) {
        RunReport report = new RunReport(JsonText.parse(text, source));
        try {
            if (report.json().containsKey("format") && report.format() > RunReport.FORMAT) {
                throw new FormatException("it has format %d, which needs a newer Cutaway".formatted(report.format()));
            }
            if (!report.json().containsKey("steps")) {
                throw new FormatException(
                        report.json().containsKey("cookies")
                                ? "it is a profile; give its folder to `run --profile`"
                                : "it has no `steps`; `run --json` writes a report");
            }
            report.check();
        } catch (FormatException e) {
            throw new FormatException(source, 0, "cannot be read as a run report: " + e.problem());
        }
        return report;
    }
}
