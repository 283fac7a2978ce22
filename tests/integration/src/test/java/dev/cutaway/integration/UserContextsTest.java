package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.ExpectationResult;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.simulator.ProcessModel;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Private windows and containers, in what no recording shows. */
class UserContextsTest {
    private static final RunOptions OPTIONS = RunOptions.defaults().withInProcess(true);
    private static final String WEB = """
            web:
              https://a.test/: |
                <script>
                const show = () => console.log(`found: ${document.cookie}|${localStorage.who}|${Notification.permission}`);
                async function keep(who) {
                  document.cookie = 'who=' + who;
                  localStorage.who = who;
                  history.replaceState(0, '', '?' + who);
                  indexedDB.open(who);
                  await caches.open(who);
                  await navigator.serviceWorker.register('/sw.js?' + who);
                }
                show();
                </script>
              https://a.test/sw.js: //
            steps:
            """;

    @TempDir
    Path profile;

    private static RunReport play(String steps, RunOptions options) {
        RunReport report = Simulator.play(Scenario.parse(WEB + steps, "test"), options);
        assertThat(report.steps()).flatMap(step -> step.expectations()).allMatch(ExpectationResult::held);
        return report;
    }

    private static List<String> console(RunReport report) {
        return report.steps().stream()
                .flatMap(step -> step.console().stream())
                .map(ConsoleLine::text)
                .toList();
    }

    @Test
    void aProfileKeepsAContainerAndNothingOfAPrivateWindow() throws IOException {
        RunOptions options = OPTIONS.withProfile(profile);
        play("""
                - {open: "https://a.test/", container: work}
                - eval: keep('colleague')
                - {open: "https://a.test/", private: true}
                - eval: keep('unseen')
                - {eval: "Notification.requestPermission()", permission: block}
                - click: html
                """, options);

        assertThat(Files.readString(profile.resolve("profile.json")))
                .contains("colleague")
                .doesNotContain("unseen", "notifications", "\"https://a.test\"]");
        assertThat(console(play("- open: https://a.test/", options)))
                .containsExactlyInAnyOrder("found: who=colleague|colleague|default", "found: |undefined|default");
    }

    @ParameterizedTest
    @EnumSource(names = {"CHROMIUM", "SINGLE_PROCESS"})
    void theyStayApartThroughARestartOfTheNetwork(ProcessModel model) {
        play("""
                - {open: "https://a.test/", private: true}
                - eval: keep('unseen')
                - kill: network
                - {reload: , expect: {console: "found: who=unseen|unseen|default", cookies: {who: unseen}}}
                - {open: "https://a.test/", expect: {console: "found: |undefined|default", cookies: {who: null}}}
                - {close: , tab: 1, expect: {events: PrivateSession}}
                """, OPTIONS.withModel(model));
    }

    @Test
    void firefoxHasAPoolForEach() {
        RunReport report = play("""
                - {open: "https://a.test/", private: true}
                - eval: keep('unseen')
                - {open: "https://a.test/", container: work}
                """, OPTIONS.withModel(ProcessModel.FIREFOX));

        assertThat(report.processes().stream().flatMap(process -> process.lock().stream()))
                .containsExactlyInAnyOrder(
                        "webIsolated=https://a.test^privateBrowsingId=1",
                        "webServiceWorker=https://a.test^privateBrowsingId=1",
                        "webIsolated=https://a.test^userContextId=2");
    }

    @Test
    void aPrivateWindowHasNoContainers() {
        assertThatThrownBy(() -> Scenario.parse("steps: [{open: a.test, private: true, container: work}]", "test"))
                .hasMessageContaining("a private window has no containers");
    }
}
