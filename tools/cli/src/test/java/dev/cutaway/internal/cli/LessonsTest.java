package dev.cutaway.internal.cli;

import static dev.cutaway.internal.cli.Invocation.cutaway;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Event;
import dev.cutaway.formats.ExpectationResult;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.StepReport;
import dev.cutaway.internal.inspector.story.Verdict;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LessonsTest {
    private static final Path ROOT = Path.of(System.getProperty("cutaway.root"));

    static List<String> lessons() {
        return Bundled.lessonNames();
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aLessonIsCompleteAndTrue(String name) {
        Invocation demo = cutaway("demo", name, "--in-process", "--json");
        RunReport report = demo.report();

        assertThat(Verdict.of(report)).noneMatch(verdict -> verdict.level() == Verdict.Level.FAILURE);
        assertThat(report.steps().stream().flatMap(step -> step.warnings().stream()))
                .noneMatch(warning -> warning.kind().equals("not-simulated"));
        assertThat(report.about()).isPresent();
        assertThat(report.exercise()).isPresent();
        assertThat(report.steps().stream().filter(step -> step.predict().isPresent()))
                .isNotEmpty()
                .allMatch(step -> !step.expectations().isEmpty());
        assertThat(demo.exitCode()).isZero();
    }

    @Test
    void everyLessonPointsToAClassHereAndToARealBrowser() {
        assertThat(Bundled.course()).allSatisfy(lesson -> {
            assertThat(lesson.pointers())
                    .filteredOn(pointer -> pointer.project().equals("Cutaway"))
                    .isNotEmpty()
                    .allSatisfy(pointer -> assertThat(ROOT.resolve(pointer.place()))
                            .hasFileName(pointer.name() + ".java")
                            .isRegularFile());
            assertThat(lesson.pointers())
                    .filteredOn(pointer -> !pointer.project().equals("Cutaway"))
                    .isNotEmpty()
                    .allMatch(pointer -> pointer.place().startsWith("https://"));
        });
    }

    @Test
    void theFirstLessonNamesEveryProcessAndTheWayOn() {
        assertThat(cutaway("demo", "--in-process").out().replaceAll("\\s+", " "))
                .containsPattern("B browser \\d+")
                .containsPattern("N network \\d+")
                .containsPattern("G gpu \\d+")
                .containsPattern("R1 renderer \\d+")
                .contains(
                        "RendererPool.java", "Next: `cutaway demo " + lessons().get(1));
    }

    @Test
    void atATerminalAnAnswerWaitsForEnter() {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), screen, screen, new Screen(true, true, false, 80, UTF_8));

        Main.run(terminal, "demo", "--in-process");

        assertThat(screen.toString(UTF_8))
                .containsSubsequence("Alive, with their pids", "Predict:", "Press Enter to see", "Answer:");
    }

    @Test
    void whatTheFirefoxLessonSaysOfChromiumIsTrueToo() {
        List<StepReport> firefox =
                cutaway("demo", "firefox", "--in-process", "--json").report().steps();
        List<StepReport> chromium = cutaway("demo", "firefox", "--in-process", "--json", "--model", "chromium")
                .report()
                .steps();

        assertThat(chromium.get(3).passed()).isTrue();
        assertThat(chromium.get(4).expectations())
                .extracting(ExpectationResult::actual)
                .singleElement()
                .asString()
                .startsWith("5 ");
        assertThat(chromium.get(5).events())
                .extracting(Event::name)
                .containsSubsequence("ProcessSelection", "DidRedirectNavigation");
        assertThat(firefox.get(5).events())
                .extracting(Event::name)
                .filteredOn(name -> name.equals("ProcessSelection") || name.equals("DidRedirectNavigation"))
                .containsExactly("DidRedirectNavigation", "ProcessSelection");
    }

    @Test
    void aPlainRunSaysWhyItHasNoGpuProcess() {
        assertThat(cutaway("run", "a", "--in-process").out()).contains("No GPU process was started");
        assertThat(cutaway("run", "a", "--in-process", "-v").out())
                .contains("The GPU process starts")
                .doesNotContain("No GPU process");
    }

    @Test
    void aFindingComesAfterTheQuestionThatItAnswers() {
        String told = cutaway("demo", "cors", "--in-process").out();

        assertThat(told.indexOf("Problem:")).isGreaterThan(told.indexOf("Answer:"));
    }

    @Test
    void inAPipeNoOutcomeComesBeforeTheLastQuestion() {
        String[] parts = cutaway("demo", "cors", "--in-process").out().split("\nWhat happens\n");

        assertThat(parts).hasSize(2);
        assertThat(parts[0]).contains("Predict:").doesNotContain("Answer:", "Problem:");
        assertThat(parts[1]).contains("Answer:", "Problem:").doesNotContain("Predict:");
    }

    @Test
    void theMessagesThatAStepExpectsArePartOfItsStory() {
        assertThat(cutaway("demo", "life-of-a-message", "--in-process").out())
                .containsSubsequence("StorageArea.Mutate", "RestrictedCookieManager.GetAllForUrl.Reply")
                .doesNotContain("FrameAutomation.Evaluate");
    }

    @Test
    void everyLessonIsListedAndDocumented() throws IOException {
        assertThat(ROOT.resolve("demos").toFile().list((folder, file) -> file.endsWith(".yaml")))
                .containsExactlyInAnyOrderElementsOf(
                        lessons().stream().map(name -> name + ".yaml").toList());
        assertThat(cutaway("demo", "--list").out()).contains(lessons());
        assertThat(Files.readString(ROOT.resolve("docs/lessons.md")))
                .contains(lessons().stream().map(name -> "| `" + name + "` |").toList());
    }
}
