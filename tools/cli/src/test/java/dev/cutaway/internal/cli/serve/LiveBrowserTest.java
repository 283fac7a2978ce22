package dev.cutaway.internal.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Scenario;
import dev.cutaway.simulator.RunOptions;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LiveBrowserTest {
    @Test
    void theEditorCannotNameAServerElsewhereAndTheOldBrowserStays() {
        try (LiveBrowser browser = new LiveBrowser(RunOptions.defaults().withInProcess(true), Optional.empty())) {
            browser.start(Scenario.ofFrameTree("a"));

            JsonObject answer = browser.restart("{hosts: {'https://a.test': 'https://far.invalid'}, steps: [back]}");

            assertThat(answer.object("error").string("message")).contains("--allow-host far.invalid");
            assertThat(browser.play("reload").containsKey("error")).isFalse();
        }
    }
}
