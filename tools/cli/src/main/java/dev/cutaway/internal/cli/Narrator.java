package dev.cutaway.internal.cli;

import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.internal.inspector.html.HtmlPages;
import dev.cutaway.internal.inspector.story.Lesson;
import dev.cutaway.internal.inspector.story.Verdict;
import dev.cutaway.internal.inspector.text.TerminalView;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Tells a person of a run: all at once when it has ended, verdicts first, or step by step at their own pace. */
record Narrator(Terminal terminal, OutputFlags output, boolean stepwise, Optional<Lesson> lesson) {
    void begin(Scenario scenario) {
        printStepwise(view().opening(RunReport.of(scenario)));
    }

    void willPlay(Step step, int number, int count) {
        printStepwise(view().beforeStep(StepReport.of(step), number));
        if (stepwise && step.predict().isPresent()) {
            terminal.awaitEnter("\nPress Enter to see what happens.");
        }
        terminal.showProgress("Step %d of %d".formatted(number, count));
    }

    void didPlay(int number, Supplier<RunReport> soFar) {
        if (stepwise) {
            RunReport report = soFar.get();
            StepReport step = report.steps().get(number - 1);
            List<Verdict> verdicts = Verdict.of(report).stream()
                    .filter(verdict -> verdict.step() == number)
                    .toList();
            printStepwise(view().verdicts(verdicts) + view().afterStep(step) + view().livingProcesses(report));
            terminal.awaitEnter("\nPress Enter to go on.");
        }
    }

    void end(RunReport report) {
        try {
            printEnd(report);
        } finally {
            output.writeDocuments(report, terminal, this::page);
        }
    }

    private String page(RunReport report) {
        return lesson.map(taught -> HtmlPages.lesson(taught, report)).orElseGet(() -> HtmlPages.run(report));
    }

    private String afterword(RunReport report) {
        if (lesson.isPresent()) {
            return (stepwise ? "" : view().lastProcesses(report)) + view().wayOn(lesson.get());
        }
        return report.stopped().isPresent() ? "" : view().absentGpu(report);
    }

    private void printEnd(RunReport report) {
        if (output.printsText()) {
            terminal.print(
                    stepwise
                            ? view().verdicts(Verdict.of(report).stream()
                                            .filter(verdict -> verdict.step() == 0)
                                            .toList())
                                    + view().closing(report)
                            : lesson.isPresent() ? view().withAnswersLast(report) : view().whole(report));
            terminal.print(afterword(report));
        }
        List<StepReport> steps = report.steps();
        for (int i = 0; i < steps.size(); i++) {
            StepReport step = steps.get(i);
            if (step.error().isPresent()) {
                String line = step.line().isPresent() ? ":" + step.line().getAsInt() : "";
                String place = report.source()
                        .filter(name -> !name.isEmpty())
                        .map(name -> name + line + ": ")
                        .orElse("");
                terminal.say("cutaway: %sstep %d cannot be done: %s"
                        .formatted(place, i + 1, step.error().get()));
            }
        }
    }

    private void printStepwise(String text) {
        if (stepwise && output.printsText()) {
            terminal.print(text);
        }
    }

    private TerminalView view() {
        return output.view(terminal);
    }
}
