package dev.cutaway.internal.recorder.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.FormatException;
import dev.cutaway.formats.FrameReport;
import dev.cutaway.formats.FrameReport.State;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Request;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.TabReport;
import dev.cutaway.formats.Verb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingTest {
    private static final StepReport EMPTY = StepReport.of(Step.of(Verb.RELOAD));

    @Test
    void processNamesDoNotCountButTheirReuseAcrossStepsDoes() {
        Recording recording = recording(page("https://a.test/", "x"), page("https://a.test/", "x"));

        assertThat(recording.firstDifference(List.of(page("https://a.test/", "R7"), page("https://a.test/", "R7"))))
                .isEmpty();
        assertThat(recording.firstDifference(List.of(page("https://a.test/", "R7"), page("https://a.test/", "R8"))))
                .get()
                .hasToString("""
                        step 2, tabs
                            expected tab 1 (entry 1 of 1) P1 https://a.test/
                            got      tab 1 (entry 1 of 1) P2 https://a.test/""");
    }

    @Test
    void whetherAStepThrewCountsButNotItsWording(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.chromium.json"),
                recording(console("Uncaught V8's words"), EMPTY).toJson());
        Recording threw = Recording.read(file);

        assertThat(threw.firstDifference(List.of(console("Uncaught other words"), EMPTY)))
                .isEmpty();
        assertThat(threw.firstDifference(List.of(EMPTY, EMPTY)))
                .contains(new Difference(1, "exceptions", "Uncaught V8's words", "(none)"));
        assertThat(threw.firstDifference(List.of(console("Uncaught 1"), console("Uncaught (in promise) 2"))))
                .contains(new Difference(2, "exceptions", "(none)", "Uncaught (in promise) 2"));
    }

    @Test
    void anEvalThrewEvenIfThePageKeptThatOffTheConsole() {
        JsonObject warning = JsonObject.empty().with("kind", "eval-threw").with("text", "Uncaught 1");
        StepReport hushed = new StepReport(EMPTY.json().with("warnings", List.of(warning)));

        assertThat(recording(console("Uncaught 1")).firstDifference(List.of(hushed)))
                .isEmpty();
        assertThat(recording(EMPTY).firstDifference(List.of(hushed))).isPresent();
    }

    @Test
    void aLineThatNoRecorderCanHearIsReportedButNotCompared() {
        StepReport closed = EMPTY.withConsole(
                List.of(new ConsoleLine(ConsoleLine.of("a: bye").json().with("afterClose", true))));

        assertThat(closed.console()).map(ConsoleLine::text).containsExactly("a: bye");
        assertThat(recording(EMPTY).firstDifference(List.of(closed))).isEmpty();
        assertThat(recording(EMPTY).firstDifference(List.of(console("a: bye")))).isPresent();
    }

    @Test
    void theIdOfABlobUrlDoesNotCount() {
        assertThat(recording(page("blob:https://a.test/ID", "P1"))
                        .firstDifference(
                                List.of(page("blob:https://a.test/0b0c7e0e-1111-4222-8333-444455556666", "R1"))))
                .isEmpty();
    }

    @Test
    void consoleOrderCountsOnlyWithinALabel() {
        Recording recording = recording(console("a: 1", "a: 2", "b: 1"));

        assertThat(recording.firstDifference(List.of(console("b: 1", "a: 1", "Unlabelled: x", "a: 2"))))
                .isEmpty();
        assertThat(recording.firstDifference(List.of(console("a: 2", "a: 1", "b: 1"))))
                .contains(new Difference(1, "console", "a: 1; a: 2; b: 1", "a: 2; a: 1; b: 1"));
    }

    @Test
    void requestsCountInAnyOrderWithTheirCookiesAndWithoutBackgroundOnes() {
        Request page = Request.of("GET", "https://a.test/");
        Request post = Request.of("POST", "https://b.test/");
        Request icon = Request.of("GET", "https://a.test/favicon.ico").withBackground(true);
        Recording recording = recording(EMPTY.withRequests(List.of(page, post)));

        assertThat(recording.firstDifference(List.of(EMPTY.withRequests(List.of(post, icon, page)))))
                .isEmpty();
        assertThat(recording.firstDifference(List.of(EMPTY.withRequests(List.of(post, page.withCookie("id=1"))))))
                .map(Difference::actual)
                .contains("GET https://a.test/ id=1; POST https://b.test/");
    }

    @Test
    void aRunThatStopsEarlyOrFailsAStepDiffers() {
        assertThat(recording(EMPTY, EMPTY).firstDifference(List.of(EMPTY)))
                .contains(new Difference(2, "length", "2 steps", "1 steps"));
        assertThat(recording(EMPTY).firstDifference(List.of(EMPTY.withError("no tab 2"))))
                .map(Difference::actual)
                .contains("no tab 2");
    }

    @Test
    void everyRecordingOfTheSuiteIsInNormalFormAndIsWrittenBackAsItWas() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("cutaway.root"), "tests", "conformance"))) {
            List<Path> recordings = files.filter(file -> file.toString().matches(".*\\.(chromium|firefox)\\.json"))
                    .toList();
            assertThat(recordings).hasSizeGreaterThan(200);
            for (Path file : recordings) {
                assertThat(JsonObject.parse(Recording.read(file).toJson()))
                        .as(file.toString())
                        .isEqualTo(JsonObject.parse(Files.readString(file)));
            }
        }
    }

    @Test
    void aDamagedRecordingNamesItsFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.chromium.json"), "{\"browser\": \"x\",\n\"steps\": [");

        assertThatThrownBy(() -> Recording.read(file))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith(file + ":2: not valid JSON");
    }

    private static Recording recording(StepReport... steps) {
        return new Recording("Chromium", 1, List.of(steps));
    }

    private static StepReport page(String url, String process) {
        return EMPTY.withTabs(
                List.of(TabReport.of(1, 0, 1, FrameReport.of(url, State.OK).withProcess(process))));
    }

    private static StepReport console(String... lines) {
        return EMPTY.withConsole(Stream.of(lines).map(ConsoleLine::of).toList());
    }
}
