package dev.cutaway.internal.cli;

import static dev.cutaway.internal.cli.Invocation.cutaway;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.StepReport;
import dev.cutaway.simulator.ProcessModel;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void theHelpNamesEveryModelAndTheExitCodes() {
        String help = cutaway("run", "--help").out().replaceAll("-\\s+", "-");

        assertThat(ProcessModel.values()).allSatisfy(model -> assertThat(help).contains(model.toString()));
        assertThat(cutaway().out()).contains("Commands:", "Exit codes:");
    }

    @Test
    void aFrameTreeNeedsNoFile() {
        Invocation run = cutaway("run", "a(b(c),d)", "--in-process");

        assertThat(run.out())
                .containsSubsequence(
                        "Tab 1  https://a.com/",
                        "R1",
                        "|- b: https://b.com/",
                        "|  +- c: https://c.com/",
                        "+- d: https://d.com/");
        assertThat(run.out()).doesNotContain("\u001b");
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void aFailedExpectationComesFirstAndExitsWithOne() throws IOException {
        Invocation run = cutaway("run", scenario("{open: 'https://a.test/', expect: {processes: 5}}"), "--in-process");

        assertThat(run.out()).containsSubsequence("Expected processes: 5", "1. open https://a.test/");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void aStepThatCannotBeDoneNamesItselfAndTheReportIsStillWritten() throws IOException {
        Path file = scenario("open: https://a.test/", "click: '#sell'", "back");

        Invocation run = cutaway("run", file, "--in-process", "--json");

        assertThat(run.err()).contains(file + ":4: step 2 cannot be done: click #sell", "#buy");
        assertThat(run.report().steps()).extracting(StepReport::verb).containsExactly("open", "click");
        assertThat(run.exitCode()).isEqualTo(2);
    }

    @Test
    void aScreenshotShowsThePageAfterTheLastStep() throws IOException {
        Path file = scenario("open: https://a.test/", "eval: document.body.style.background = 'lime'");
        Path png = folder.resolve("page.png");

        Invocation run = cutaway("run", file, "--in-process", "--screenshot", png);

        assertThat(run.exitCode()).isZero();
        BufferedImage picture = ImageIO.read(png.toFile());
        assertThat(picture.getWidth()).isEqualTo(1280);
        assertThat(picture.getHeight()).isEqualTo(800);
        assertThat(picture.getRGB(640, 400)).isEqualTo(0xff00ff00);
    }

    @Test
    void aSavedReportShowsAsItsRunDid() throws IOException {
        Path played = folder.resolve("played.html");
        Path shown = folder.resolve("shown.html");
        String json = cutaway("run", scenario("open: https://a.test/"), "--in-process", "--json", "--html", played)
                .out();

        Invocation show = cutaway("show", Files.writeString(folder.resolve("report.json"), json), "--html", shown);

        assertThat(show.out()).contains("caf\u00e9");
        assertThat(shown).hasSameBinaryContentAs(played);
    }

    @Test
    void stepwiseAsksTheQuestionBeforeItPlaysTheStep() {
        Invocation run = cutaway("demo", "typed-navigation", "--in-process", "--step");

        assertThat(run.out()).containsSubsequence("Alive, with their pids: B browser", "Predict:", "Commit", "Answer:");
        assertThat(run.err()).containsSubsequence("Enter to go on", "Enter to see what happens", "Enter to go on");
    }

    @Test
    void theStarterPassesAndHasItsSchemaBesideIt() {
        Path file = folder.resolve("mine.yaml");

        cutaway("new", file);

        assertThat(folder.resolve("scenario.schema.json")).hasContent(Scenario.jsonSchema());
        assertThat(cutaway("run", file, "--in-process").exitCode()).isZero();
    }

    @Test
    void diffLeadsWithTheDecisionThatOneHeaderChanged() {
        Path file = folder.resolve("popups.yaml");
        cutaway("new", file, "--from", "popups");

        Invocation diff = cutaway("diff", file, "--header", "https://bank.test/* Cross-Origin-Opener-Policy:");

        assertThat(diff.out())
                .startsWith("The runs part ways in step 3: click #pay")
                .containsSubsequence(
                        "Cross-Origin-Opener-Policy", "3. click #pay", "opener is null", "opener is there");
    }

    private Path scenario(String... steps) throws IOException {
        String web =
                "web: {'https://a.test/': '<button id=buy></button><script>console.log(\"caf\u00e9\")</script>'}\n";
        return Files.writeString(folder.resolve("scenario.yaml"), web + "steps:\n- " + String.join("\n- ", steps));
    }
}
