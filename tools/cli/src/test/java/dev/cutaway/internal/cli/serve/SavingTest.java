package dev.cutaway.internal.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavingTest {
    private static final RunOptions OPTIONS = RunOptions.defaults().withInProcess(true);
    private static final String PAGE = """
            # mine
            web:
              https://a.test/: <input type=password>
              https://b.test/: B
            steps:
              - open: https://a.test/
            """;

    @TempDir
    private Path folder;

    @AutoClose
    private LiveBrowser browser;

    @Test
    void aFailingStepKeepsTheLaterOnesAndStepsByHandGoBeforeIt() throws IOException {
        assertThat(start(PAGE + "  - click: '#none'\n  - back\n")).containsKey("error");

        browser.play("reload");

        assertThat(saved()).isEqualTo(PAGE + "  - reload\n  - click: '#none'\n  - back\n");
    }

    @Test
    void stepsByHandWaitForABrokenDraftAndRunAgainKeepsThem() throws IOException {
        start(PAGE);
        browser.draft().edit(PAGE + "  - relod\n", 0);
        browser.play("back");
        assertThat(saved()).contains("- relod", "# - back");

        browser.restart(PAGE + "  - reload\n", 0, LiveBrowser.Servers.REPLAYED);

        assertThat(saved()).isEqualTo(PAGE + "  - reload\n  - back\n");
        assertThat(part("browser").object("run").objects("steps")).hasSize(3);
    }

    @Test
    void theModelAndEachAnswerReplay() throws IOException {
        browser = new LiveBrowser(OPTIONS, Optional.empty(), List.of());
        browser.start(Scenario.parse(PAGE, "page"), Optional.of("firefox"));
        Iterator<JsonObject> replies = Stream.of(
                        "{\"answer\": \"Ada\"}", "{\"dialog\": \"dismiss\"}", "{\"dialog\": \"accept\"}")
                .map(JsonObject::parse)
                .iterator();
        browser.views()
                .watch(change -> change.object("question")
                        .optionalInt("id")
                        .ifPresent(id -> browser.questions().reply(id, replies.next(), false)));

        browser.play("eval: console.log([prompt(), confirm(), confirm()].join())");

        RunReport replay = Simulator.play(Scenario.parse(saved(), "saved"), OPTIONS);
        assertThat(part("browser").toString()).contains("Ada,false,true", "firefox model");
        assertThat(replay.model()).contains("firefox");
        assertThat(replay.steps().get(1).console())
                .extracting(ConsoleLine::text)
                .containsExactly("Ada,false,true");
    }

    @Test
    void aNavigationGoesOnStageByStage() throws IOException {
        start(PAGE);
        List<String> stages = new ArrayList<>();

        browser.play("{navigate: b.test, pause: next-stage}");
        while (!part("browser").objects("paused").isEmpty()) {
            stages.add(part("browser").objects("paused").get(0).string("stage"));
            browser.play("{resume: , pause: next-stage}");
        }

        assertThat(stages).containsSubsequence("start", "response", "commit", "commit-sent");
        RunReport replay = Simulator.play(Scenario.parse(saved(), "saved"), OPTIONS);
        assertThat(replay.steps()).hasSize(2 + stages.size()).allMatch(step -> step.passed());
    }

    @Test
    void anOutsideKillIsSavedWhereAReplayGivesTheSameAndOtherwiseTheViewSaysSo() throws IOException {
        browser = new LiveBrowser(RunOptions.defaults(), Optional.empty(), List.of());
        browser.start(Scenario.parse(PAGE, "page"), Optional.empty());

        killAtTheDialogOf("eval: alert()", "N");
        assertThat(saved()).containsSubsequence("- eval: alert()", "- kill: N");
        assertThat(part("draft").strings("doubts")).isEmpty();

        killAtTheDialogOf("eval: alert(); console.log('never')", "R1");
        assertThat(saved()).containsOnlyOnce("- kill: R1");
        assertThat(part("draft").strings("doubts")).singleElement().asString().contains("R1", "a replay may differ");
    }

    @Test
    void aKillInsideANavigationIsPlacedByAHold() {
        Scenario before = Scenario.parse(PAGE, "page");
        Step navigate = Step.parse("navigate: https://b.test/");
        Scenario whole = Scenario.parse(
                PAGE
                        + "  - {hold: 'https://b.test/', at: commit-sent}\n  - navigate: https://b.test/\n  - kill: R2\n  - resume\n",
                "whole");
        List<StepReport> played = Simulator.play(whole, OPTIONS).steps().subList(1, 5);

        OutsideKills.Placement placement =
                new OutsideKills(played, List.of("R2")).place(Optional.of(navigate), before, OPTIONS);

        assertThat(placement.replays()).isTrue();
        assertThat(placement.steps())
                .extracting(Step::verb)
                .containsExactly(Verb.HOLD, Verb.NAVIGATE, Verb.KILL, Verb.RESUME);
    }

    @Test
    void theViewAndTheTextHaveTheCommandOfThisPlayAndOfNoEarlierOne() throws IOException {
        browser = new LiveBrowser(OPTIONS, Optional.empty(), List.of("--seed 7"));

        browser.start(
                Scenario.parse("# Play it with: cutaway run scenario.yaml --seed 1\n" + PAGE, "page"),
                Optional.empty());

        assertThat(part("browser").string("command")).isEqualTo("cutaway run scenario.yaml --seed 7");
        assertThat(saved()).isEqualTo("# Play it with: cutaway run scenario.yaml --seed 7\n" + PAGE);
    }

    @Test
    void aScriptedPagesPasswordIsSaved() throws IOException {
        start(PAGE);

        browser.play("{type: hunter22, into: input}");

        assertThat(saved()).contains("hunter22");
        assertThat(part("draft").flag("hidesPassword")).isFalse();
    }

    @Test
    void withARealServerPasswordsAreLeftOutButStillPlayAgain() throws IOException {
        start("hosts: {'https://unused.test': 'http://127.0.0.1:1'}\n" + PAGE
                + "  - {type: first-word, into: input} # too\n");

        browser.play("{type: hunter22, into: input}");
        browser.play("eval: console.log('length ' + document.querySelector('input').value.length)");
        browser.restart(saved(), 2, LiveBrowser.Servers.REPLAYED);

        assertThat(saved()).contains("# mine", "# too");
        assertThat(saved() + browser.views().state()).doesNotContain("hunter22", "first-word");
        assertThat(part("draft").flag("hidesPassword")).isTrue();
        assertThat(part("browser").toString()).contains("length 18");
    }

    @Test
    void theFilesThatAScenarioNamesAreSavedWithIt(@TempDir Path elsewhere) throws IOException {
        Files.writeString(folder.resolve("page.html"), "From a file");
        Files.createDirectory(folder.resolve("site"));
        Files.writeString(folder.resolve("site/index.html"), "From a folder");
        Files.writeString(folder.resolve("site/.env"), "hidden");
        start("hosts: {'https://b.test': site}\nweb: {'https://a.test/': {file: page.html}}\nsteps: [open: a.test]");
        browser.play("reload");

        List<String> names = new ArrayList<>();
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(browser.save().bytes()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                names.add(entry.getName());
                Files.createDirectories(elsewhere.resolve(entry.getName()).getParent());
                Files.copy(zip, elsewhere.resolve(entry.getName()));
            }
        }

        assertThat(names).containsExactlyInAnyOrder("scenario.yaml", "page.html", "site/index.html");
        assertThat(Scenario.read(elsewhere.resolve("scenario.yaml")).steps())
                .extracting(Step::verb)
                .containsExactly(Verb.OPEN, Verb.RELOAD);
    }

    private void killAtTheDialogOf(String step, String name) {
        long pid = part("browser").object("run").objects("processes").stream()
                .filter(each -> each.string("name").equals(name))
                .findFirst()
                .orElseThrow()
                .longValue("pid");
        ProcessHandle process = ProcessHandle.of(pid).orElseThrow();
        Runnable stop = browser.views()
                .watch(change -> change.object("question").optionalInt("id").ifPresent(id -> {
                    process.destroyForcibly();
                    process.onExit().join();
                    browser.measure();
                    browser.questions().reply(id, JsonObject.empty().with("dialog", "accept"), false);
                }));
        browser.play(step);
        stop.run();
        assertThat(part("meters").object(Long.toString(pid)).flag("ended")).isTrue();
    }

    private JsonObject start(String text) {
        browser = new LiveBrowser(OPTIONS, Optional.of(folder), List.of());
        return browser.start(Scenario.parse(text, "page", folder), Optional.empty());
    }

    private JsonObject part(String name) {
        return browser.views().state().object(name);
    }

    private String saved() throws IOException {
        return new String(browser.save().bytes(), UTF_8);
    }
}
