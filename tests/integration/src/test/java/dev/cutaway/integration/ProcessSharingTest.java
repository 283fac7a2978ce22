package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import dev.cutaway.simulator.ProcessModel;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessSharingTest {
    private static final Scenario WEB = Scenario.of("Three sites")
            .withResource(Resource.of(
                    "https://a.test/",
                    "<iframe src=https://www.a.test/></iframe><iframe src=https://b.test/></iframe>"))
            .withResource(Resource.of("https://www.a.test/", "Subdomain"))
            .withResource(Resource.of("https://b.test/", "B"))
            .withResource(
                    Resource.of("https://b.test/strict", "B").withHeader("Cross-Origin-Opener-Policy", "same-origin"));

    /** Each tab shows a.test, then its frames www.a.test and b.test. Equal letters are one process. */
    @ParameterizedTest
    @CsvSource({
        "chromium,          AAB CCB",
        "firefox,           AAB CCB",
        "process-per-site,  AAB AAB",
        "process-per-tab,   AAA BBB",
        "single-process,    AAA AAA",
        "partial-isolation, AAA BBB",
        "origin-isolation,  ABC DBC"
    })
    void twoTabsOfOnePage(String model, String sharing) {
        RunOptions options = inProcess().withModel(ProcessModel.named(model).orElseThrow());

        assertThat(sharingAfterOpening(options, "https://a.test/", "https://a.test/"))
                .isEqualTo(sharing);
    }

    @Test
    void partialIsolationLocksASiteOnceItHasSentAnOpenerPolicy() {
        RunOptions options = inProcess().withModel(ProcessModel.PARTIAL_ISOLATION);

        assertThat(sharingAfterOpening(options, "https://b.test/strict", "https://a.test/"))
                .isEqualTo("A BBA");
    }

    @Test
    void atTheLimitTabsOfOneSiteShareButOtherSitesStillDoNot() {
        RunOptions options = inProcess().withProcessLimit(2);

        assertThat(sharingAfterOpening(options, "https://b.test/", "https://www.a.test/", "https://b.test/"))
                .isEqualTo("A B A");
        assertThat(sharingAfterOpening(inProcess().withProcessLimit(1), "https://a.test/"))
                .isEqualTo("AAB");
    }

    @Test
    void firefoxGivesASiteFourProcesses() {
        String[] fiveTabs = Collections.nCopies(5, "https://b.test/").toArray(String[]::new);

        assertThat(sharingAfterOpening(inProcess().withModel(ProcessModel.FIREFOX), fiveTabs))
                .isEqualTo("A B C D A");
    }

    private static RunOptions inProcess() {
        return RunOptions.defaults().withInProcess(true);
    }

    private static String sharingAfterOpening(RunOptions options, String... urls) {
        Scenario scenario = WEB.withSteps(
                Stream.of(urls).map(url -> Step.of(Verb.OPEN, url)).toList());
        Map<String, String> letters = new HashMap<>();
        return Simulator.play(scenario, options).steps().get(urls.length - 1).tabs().stream()
                .map(tab -> Stream.concat(Stream.of(tab.frame()), tab.frame().children().stream())
                        .map(frame -> letters.computeIfAbsent(
                                frame.process().orElseThrow(), unused -> Character.toString('A' + letters.size())))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }
}
