package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import dev.cutaway.simulator.ProcessModel;
import dev.cutaway.testkit.CutawayTest;
import dev.cutaway.testkit.RealProcesses;
import dev.cutaway.testkit.StepResult;
import dev.cutaway.testkit.Tab;
import dev.cutaway.testkit.TestBrowser;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The page of evil.test embeds the bank, which is also open in the first tab. Then its renderer turns hostile. */
@CutawayTest
class HostileRendererTest {
    private TestBrowser browser;
    private Tab bank;
    private Tab evil;

    @BeforeEach
    void openBothSites(TestBrowser browser) {
        this.browser = browser;
        browser.serve(Resource.of("https://bank.test/", """
            <script>
              if (top === self) localStorage.pin = '1234';
              onmessage = event => console.log(event.data + ' from ' + event.origin);
            </script>""")
                .withHeader("Set-Cookie", "session=secret; SameSite=Strict")
                .withHeader("Set-Cookie", "token=hidden; HttpOnly"));
        browser.serve("https://bank.test/balance.json", "{\"balance\": 1000}")
                .serve("https://cdn.test/lib.js", "// public");
        browser.serve("https://evil.test/", """
        <script src=https://cdn.test/lib.js></script>
        <img src=https://bank.test/balance.json><iframe name=bank src=https://bank.test/></iframe>""");
        bank = browser.open("https://bank.test/");
        evil = browser.open("https://evil.test/");
    }

    @ParameterizedTest
    @CsvSource({
        "commit-url, RFH_CAN_COMMIT_URL_BLOCKED",
        "commit-origin, RFH_INVALID_ORIGIN_ON_COMMIT",
        "read-cookies, RPH_MOJO_PROCESS_ERROR",
        "read-storage, RPH_MOJO_PROCESS_ERROR",
        "fake-message-source, RFPH_POST_MESSAGE_INVALID_SOURCE_ORIGIN",
        "fake-initiator, INVALID_INITIATOR_ORIGIN",
        "bind-interface, RPH_MOJO_PROCESS_ERROR",
        "malformed-message, RPH_MOJO_PROCESS_ERROR"
    })
    void aLockedRendererIsKilledAndOtherTabsGoOn(String attack, String code) {
        StepResult step = attack(attack).assertConsole();

        assertThat(step.reasons("RendererKilled")).singleElement().asString().contains(code);
        assertThat(outcome(step)).containsEntry("result", "killed").containsEntry("loot", List.of());
        assertThat(step.report().events()).noneMatch(event -> event.to().equals(Optional.of(event.process())));
        assertThat(evil.isCrashed()).isTrue();
        bank.eval("console.log(localStorage.pin)").assertConsole("1234");
        evil.reload();
        evil.assertFrameTree("evil.test(bank.test)");
    }

    @Test
    @RealProcesses
    void theKillIsARealOne() {
        ProcessHandle renderer =
                ProcessHandle.of(evil.state().pid().orElseThrow()).orElseThrow();

        assertThat(outcome(attack("read-cookies"))).containsEntry("result", "killed");

        assertThat(renderer.onExit()).succeedsWithin(Duration.ofMinutes(1));
    }

    @Test
    void itsMemoryHoldsOnlyWhatAnyPageMayLoad() {
        JsonObject outcome = outcome(attack("read-memory"));

        assertThat(outcome).containsEntry("result", "failed");
        assertThat(outcome.strings("loot"))
                .hasSize(2)
                .contains("https://cdn.test (9 bytes)")
                .noneMatch(site -> site.contains("bank"));
    }

    @Nested
    @CutawayTest(model = ProcessModel.PROCESS_PER_TAB)
    class WithoutSiteIsolation {
        @Test
        void itFindsTheBanksPageInItsMemory() {
            assertThat(succeed("read-memory").strings("loot")).anyMatch(site -> site.startsWith("https://bank.test"));
        }

        @Test
        void itReadsTheBanksCookiesButForHttpOnlyOnes() {
            assertThat(succeed("read-cookies").strings("loot")).containsExactly("session");
        }

        @Test
        void itReadsTheBanksStorage() {
            assertThat(succeed("read-storage").strings("loot")).containsExactly("pin");
        }

        @Test
        void itWearsTheBanksUrlAndOrigin() {
            succeed("commit-origin");
            assertThat(evil.state().origin()).contains("https://bank.test");

            succeed("commit-url");
            evil.assertUrl("https://bank.test/");
        }

        @Test
        void itPostsInTheBanksName() {
            attack("fake-message-source").assertConsole("forged from https://bank.test");
        }

        @Test
        void itsForgedNavigationCarriesStrictCookies() {
            assertThat(attack("fake-initiator").report().requests().get(0).cookie())
                    .get()
                    .asString()
                    .contains("session=secret");
        }

        @ParameterizedTest
        @ValueSource(strings = {"bind-interface", "malformed-message"})
        void whatNoRendererMaySendIsStillFatal(String attack) {
            assertThat(outcome(attack(attack))).containsEntry("result", "killed");
        }

        private JsonObject succeed(String attack) {
            JsonObject outcome = outcome(attack(attack));
            assertThat(outcome).containsEntry("result", "succeeded");
            return outcome;
        }
    }

    private StepResult attack(String attack) {
        return browser.play(Step.of(Verb.COMPROMISE, attack).with("victim", "https://bank.test/"));
    }

    private static JsonObject outcome(StepResult step) {
        return step.report().events().stream()
                .filter(event -> event.name().equals("AttackOutcome"))
                .findFirst()
                .orElseThrow()
                .data();
    }
}
