package dev.cutaway.internal.inspector.text;

import dev.cutaway.formats.ExpectationResult;
import dev.cutaway.formats.FixTrial;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.StepReport;
import dev.cutaway.internal.inspector.state.Memory;
import dev.cutaway.internal.inspector.story.Lesson;
import dev.cutaway.internal.inspector.story.Story;
import dev.cutaway.internal.inspector.story.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A run as a person reads it in a terminal: whole, or in parts while it is being played. */
public record TerminalView(TextStyle style) {
    private static final int INDENT = 3;
    private static final int MOST_FRAMES = 20;
    private static final int MOST_CHANGES = 10;
    private static final int MOST_VERDICTS = 10;
    private static final long MEGABYTE = 1024 * 1024;

    /** The title, the verdicts, each step and the exercise. In a run with questions, only failures come before their step. */
    public String whole(RunReport report) {
        return told(report, report.steps().size());
    }

    /** The same, but what happens from the first question on is told after the last one. */
    public String withAnswersLast(RunReport report) {
        return told(report, (int) report.steps().stream()
                .takeWhile(step -> step.predict().isEmpty())
                .count());
    }

    /** @param inPlace how many steps have their outcome right below them */
    private String told(RunReport report, int inPlace) {
        List<StepReport> steps = report.steps();
        boolean asks = steps.stream().anyMatch(step -> step.predict().isPresent());
        Map<Integer, List<Verdict>> byPlace = Verdict.of(report).stream()
                .collect(Collectors.groupingBy(
                        verdict -> asks && verdict.level() != Verdict.Level.FAILURE ? verdict.step() : 0));
        StringBuilder text = new StringBuilder(opening(report)).append(verdicts(byPlace.getOrDefault(0, List.of())));
        StringBuilder later = new StringBuilder();
        for (int i = 0; i < steps.size(); i++) {
            StepReport step = steps.get(i);
            String outcome = afterStep(step) + verdicts(byPlace.getOrDefault(i + 1, List.of()));
            text.append(beforeStep(step, i + 1));
            if (i < inPlace) {
                text.append(outcome);
            } else {
                later.append(heading(step, i + 1)).append(outcome);
            }
        }
        if (!later.isEmpty()) {
            text.append(new Sheet(style)
                            .end()
                            .put(Tone.STRONG, "What happens")
                            .end()
                            .paragraphs(
                                    Tone.QUIET,
                                    "Make your predictions before you read on. --step asks them one by one.",
                                    0))
                    .append(later);
        }
        return text.append(closing(report)).toString();
    }

    private Sheet heading(StepReport step, int number) {
        return new Sheet(style)
                .end()
                .flow(Tone.STRONG, number + ". " + Story.title(step), INDENT)
                .end();
    }

    public String opening(RunReport report) {
        Sheet sheet = new Sheet(style);
        sheet.paragraphs(
                Tone.STRONG, report.title().isBlank() ? report.source().orElse("Untitled") : report.title(), 0);
        report.about().ifPresent(about -> sheet.paragraphs(Tone.PLAIN, about, 0));
        return sheet.toString();
    }

    public String verdicts(List<Verdict> verdicts) {
        Sheet sheet = new Sheet(style);
        List<Verdict> remarks = verdicts.stream()
                .filter(verdict -> verdict.level() != Verdict.Level.ASIDE)
                .toList();
        int shown = style.verbose() ? remarks.size() : Math.min(remarks.size(), MOST_VERDICTS);
        for (Verdict verdict : remarks.subList(0, shown)) {
            sheet.end().put(toneOf(verdict.level()), verdict.label());
            sheet.put(Tone.QUIET, verdict.step() > 0 ? " (step " + verdict.step() + ")" : "")
                    .end();
            sheet.paragraphs(Tone.PLAIN, verdict.text(), INDENT);
            verdict.cause().ifPresent(cause -> labelled(sheet, "Cause:", cause));
            verdict.fix().ifPresent(fix -> labelled(sheet, "Fix:", fix));
            verdict.trial().ifPresent(trial -> trial(sheet, trial));
        }
        if (shown < remarks.size()) {
            sheet.end()
                    .put(Tone.QUIET, "and %d more remarks; -v shows all".formatted(remarks.size() - shown))
                    .end();
        }
        verdicts.stream()
                .filter(verdict -> verdict.level() == Verdict.Level.ASIDE)
                .forEach(verdict -> aside(sheet, verdict));
        return sheet.toString();
    }

    private void trial(Sheet sheet, FixTrial trial) {
        if (!trial.edits().isEmpty()) {
            labelled(sheet, "Tried:", String.join("; ", trial.edits()));
        }
        sheet.paragraphs(trial.outcome().equals("not-tried") ? Tone.QUIET : Tone.STRONG, trial.summary(), INDENT);
        int shown = style.verbose()
                ? trial.changes().size()
                : Math.min(trial.changes().size(), MOST_CHANGES);
        trial.changes()
                .subList(0, shown)
                .forEach(change -> sheet.tab(2 * INDENT)
                        .flow(Tone.PLAIN, change, 3 * INDENT)
                        .end());
        if (shown < trial.changes().size()) {
            sheet.paragraphs(Tone.QUIET, "and more; -v shows all", 2 * INDENT);
        }
    }

    private void aside(Sheet sheet, Verdict verdict) {
        String line = verdict.label() + ": " + verdict.text() + (style.omissions() ? "" : " --omissions lists them.");
        sheet.end().flow(Tone.QUIET, line, INDENT).end();
        if (style.omissions()) {
            verdict.folded()
                    .forEach(text ->
                            sheet.tab(INDENT).flow(Tone.PLAIN, text, 2 * INDENT).end());
        }
    }

    /** What can be said before a step is played: its name, its note and its question. */
    public String beforeStep(StepReport step, int number) {
        Sheet sheet = heading(step, number);
        step.note().ifPresent(note -> sheet.paragraphs(Tone.PLAIN, note, INDENT));
        step.predict().ifPresent(prediction -> labelled(sheet, "Predict:", prediction.question()));
        return sheet.toString();
    }

    /** What happened, the frames that it left, and the answer to its question. */
    public String afterStep(StepReport step) {
        Sheet account = new Sheet(style);
        if (style.verbose()) {
            Account.writeInFull(account, step, INDENT);
        } else {
            Account.write(account, step, INDENT);
        }
        Sheet sheet = new Sheet(style).end();
        FrameTreeText.write(sheet, step.tabs(), INDENT, style.verbose() ? Integer.MAX_VALUE : MOST_FRAMES);
        step.predict().ifPresent(prediction -> labelled(sheet.end(), "Answer:", prediction.answer()));
        String told = account.toString();
        return (told.isEmpty() ? "" : "\n" + told) + sheet;
    }

    /** The processes that are alive, for a person who wants to find them with their system's tools. */
    public String livingProcesses(RunReport report) {
        return processes("Alive, with their pids: ", report, INDENT);
    }

    private String processes(String heading, RunReport report, int indent) {
        String living = report.processes().stream()
                .filter(process -> process.exit().isEmpty())
                .map(process -> "%s %s %d".formatted(process.name(), process.role(), process.pid()))
                .collect(Collectors.joining(", "));
        return new Sheet(style)
                .end()
                .paragraphs(Tone.QUIET, heading + living, indent)
                .toString();
    }

    /** The processes that outlived the last step. */
    public String lastProcesses(RunReport report) {
        return processes("Running after the last step, with their pids: ", report, 0);
    }

    /** Why a run that starts the GPU process on demand has none. Nothing, if it has one. */
    public String absentGpu(RunReport report) {
        if (report.processes().isEmpty()
                || report.processes().stream()
                        .anyMatch(process -> process.type().equals("gpu"))) {
            return "";
        }
        return new Sheet(style)
                .end()
                .paragraphs(
                        Tone.QUIET,
                        "No GPU process was started, since nothing needed a picture; -v, --step or --html starts it.",
                        0)
                .toString();
    }

    /** Where to go after a lesson: to the code that makes its decision, to a copy, and to the next one. */
    public String wayOn(Lesson lesson) {
        Sheet sheet =
                new Sheet(style).end().put(Tone.STRONG, "Where it is decided").end();
        for (Lesson.Pointer pointer : lesson.pointers()) {
            labelled(sheet, pointer.project() + ":", pointer.name());
            sheet.tab(2 * INDENT).put(Tone.QUIET, pointer.place()).end();
        }
        sheet.end().paragraphs(Tone.PLAIN, lesson.howToCopy(), 0);
        lesson.next().ifPresent(next -> sheet.paragraphs(Tone.PLAIN, "Next: `cutaway demo %s`".formatted(next), 0));
        return sheet.toString();
    }

    /** The exercise, and how the expectations came out, since a long run has scrolled its start away. */
    public String closing(RunReport report) {
        Sheet sheet = new Sheet(style);
        memory(report).ifPresent(text -> sheet.end().paragraphs(Tone.QUIET, text, 0));
        report.exercise()
                .ifPresent(exercise -> sheet.end()
                        .put(Tone.STRONG, "Change this and run again")
                        .end()
                        .paragraphs(Tone.PLAIN, exercise, INDENT));
        List<ExpectationResult> results = report.steps().stream()
                .flatMap(step -> step.expectations().stream())
                .toList();
        long held = results.stream().filter(ExpectationResult::held).count();
        if (!results.isEmpty()) {
            sheet.end()
                    .put(
                            held == results.size() ? Tone.QUIET : Tone.BAD,
                            "Expectations: %d of %d held.".formatted(held, results.size()))
                    .end();
        }
        return sheet.toString();
    }

    private static Optional<String> memory(RunReport report) {
        Map<String, Long> bytes = Memory.byProcess(report);
        if (bytes.size() < 2) {
            return Optional.empty();
        }
        long total = bytes.values().stream().mapToLong(Long::longValue).sum();
        String each = bytes.entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue() / MEGABYTE)
                .collect(Collectors.joining(", "));
        return Optional.of("Memory at the end: %d MB (%s).".formatted(total / MEGABYTE, each));
    }

    private static void labelled(Sheet sheet, String label, String text) {
        sheet.tab(INDENT).put(Tone.STRONG, label).put(" ");
        sheet.flow(Tone.PLAIN, text.strip().replaceAll("\\s*\\n\\s*", " "), INDENT)
                .end();
    }

    private static Tone toneOf(Verdict.Level level) {
        return switch (level) {
            case FAILURE, PROBLEM -> Tone.BAD;
            case WARNING -> Tone.CAUTION;
            case NOTE -> Tone.STRONG;
            case ASIDE -> Tone.QUIET;
        };
    }
}
