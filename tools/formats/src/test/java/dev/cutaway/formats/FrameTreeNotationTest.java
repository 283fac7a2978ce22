package dev.cutaway.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class FrameTreeNotationTest {
    @Test
    void eachFrameGetsAPageThatEmbedsItsChildren() {
        Scenario scenario = Scenario.ofFrameTree("a(b(a), d.test)");

        assertThat(scenario.steps()).containsExactly(Step.of(Verb.OPEN, "https://a.com/"));
        assertThat(scenario.web())
                .map(Resource::url)
                .containsExactly("https://a.com/", "https://b.com/", "https://a.com/2", "https://d.test/");
        assertThat(body(scenario, 0)).endsWith("""
                <iframe name="b" src="https://b.com/"></iframe>
                <iframe name="d.test" src="https://d.test/"></iframe>
                """);
        assertThat(body(scenario, 1)).contains("<iframe name=\"a-2\" src=\"https://a.com/2\">");
        assertThat(body(scenario, 2)).doesNotContain("<iframe");
    }

    @Test
    void optionsBecomeAttributes() {
        assertThat(body(
                        Scenario.ofFrameTree(
                                "a(b{sandbox-allow-scripts,sandbox-allow-popups,allow-autoplay}(c),http://d:81{sandbox}())"),
                        0))
                .contains("src=\"https://b.com/\" sandbox=\"allow-scripts allow-popups\" allow=\"autoplay\">")
                .contains("src=\"http://d.com:81/\" sandbox=\"\">");
    }

    @Test
    void aMistakeIsPointedAt() {
        assertThatThrownBy(() -> Scenario.ofFrameTree("a(b,c"))
                .hasMessage("frame tree `a(b,c`, at character 6: expected `,` or `)`");
        assertThatThrownBy(() -> Scenario.ofFrameTree("a(b,,c)"))
                .hasMessageEndingWith("character 5: expected a site's name");
        assertThatThrownBy(() -> Scenario.ofFrameTree("a(b{allow-scripts})"))
                .hasMessageEndingWith("did you mean `sandbox-allow-scripts`?");
        assertThatThrownBy(() -> Scenario.ofFrameTree("a(".repeat(50_000)))
                .hasMessageEndingWith("1000 frames and 100 levels");
    }

    private static String body(Scenario scenario, int page) {
        return new String(scenario.web().get(page).body(), UTF_8);
    }
}
