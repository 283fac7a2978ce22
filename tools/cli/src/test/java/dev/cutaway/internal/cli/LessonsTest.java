package dev.cutaway.internal.cli;

import static dev.cutaway.internal.cli.Invocation.cutaway;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.RunReport;
import dev.cutaway.internal.inspector.story.Verdict;
import java.io.IOException;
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
    void everyLessonIsListedAndDocumented() throws IOException {
        assertThat(ROOT.resolve("demos").toFile().list((folder, file) -> file.endsWith(".yaml")))
                .containsExactlyInAnyOrderElementsOf(
                        lessons().stream().map(name -> name + ".yaml").toList());
        assertThat(cutaway("demo", "--list").out()).contains(lessons());
        assertThat(Files.readString(ROOT.resolve("docs/lessons.md")))
                .contains(lessons().stream().map(name -> "| `" + name + "` |").toList());
    }
}
