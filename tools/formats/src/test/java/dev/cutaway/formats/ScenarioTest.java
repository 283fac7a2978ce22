package dev.cutaway.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ScenarioTest {
    private static final String EXAMPLE = """
            title: A cross-site iframe
            exercise: Remove the header.
            search: https://search.test/?q=%s
            unsafe: [EVIL.test, "https://worse.test/"]
            web:
              https://a.test/: |
                <a id="out" href="https://b.test/old">Leave</a>
              https://a.test/app.js?v=1.png: run()
              https://b.test/old: {redirect: "https://c.test/", delay: 50}
              https://c.test/:
                headers: {Set-Cookie: [a=1, b=2], content-type: null}
                base64: AP8=
            steps:
              - open: https://a.test/
                predict: {question: "How many?", answer: 2}
              - kill:
                frame: ad
              - click: "#out"
                dialog: dismiss
                expect: {url: HTTPS://C.test, console: "a: done", dialogs: []}
              - back
              - wait: 1_000
              - kill: GPU
              - compromise: read-cookies
                victim: https://b.test
            """;

    private final Scenario example = Scenario.parse(EXAMPLE, "example.yaml");

    @Test
    void aResponseHasItsDefaultsApplied() {
        List<Resource> web = example.web();

        assertThat(web.get(0).headers()).containsExactly(entry("Content-Type", "text/html; charset=utf-8"));
        assertThat(web.get(1).headers()).containsExactly(entry("Content-Type", "text/javascript"));
        assertThat(web.get(2).status()).isEqualTo(302);
        assertThat(web.get(2).headers()).contains(entry("Location", "https://c.test/"));
        assertThat(web.get(2).delay()).hasMillis(50);
        assertThat(web.get(3).headers()).containsExactly(entry("Set-Cookie", "a=1"), entry("Set-Cookie", "b=2"));
        assertThat(web.get(3).body()).containsExactly(0, 0xff);
    }

    @Test
    void stepsKnowTheirOptionsAndLines() {
        List<Step> steps = example.steps();

        assertThat(steps)
                .map(Step::toString)
                .containsExactly(
                        "open https://a.test/",
                        "kill",
                        "click #out",
                        "back",
                        "wait 1000",
                        "kill gpu",
                        "compromise read-cookies");
        assertThat(steps.get(0).predict()).contains(Prediction.of("How many?", "2"));
        assertThat(steps.get(1).frame()).contains("ad");
        assertThat(steps.get(2).line()).hasValue(18);
        assertThat(steps.get(2).acceptsDialogs()).isFalse();
        assertThat(steps.get(2).expect().url()).contains("https://c.test/");
        assertThat(steps.get(2).expect().console()).contains(List.of("a: done"));
        assertThat(steps.get(2).expect().dialogs()).contains(List.of());
        assertThat(steps.get(2).expect().events()).isEmpty();
        assertThat(steps.get(6).json().string("victim")).isEqualTo("https://b.test/");
        assertThat(example.unsafe()).containsExactly("evil.test", "worse.test");
    }

    @Test
    void aScenarioBuiltInCodeIsWrittenAsAPersonWould() {
        Scenario scenario = Scenario.of("Hello")
                .withResource(Resource.of("https://a.test", "<p>One\n<p>Two\n"))
                .withResource(
                        Resource.of("https://a.test/old").withRedirect("/").withHeader("Age", "1"))
                .withStep(Step.of(Verb.OPEN, "https://a.test"))
                .withStep(Step.of(Verb.CLICK, "#buy").withTab(1))
                .withStep(Step.of(Verb.BACK));

        assertThat(scenario.toYaml()).isEqualTo("""
                title: Hello
                web:
                  https://a.test/: |
                    <p>One
                    <p>Two
                  https://a.test/old:
                    redirect: /
                    headers:
                      Age: '1'
                steps:
                  - open: https://a.test/
                  - click: '#buy'
                    tab: 1
                  - back
                """);
    }

    @Test
    void codeIsHeldToTheRulesOfAFile() {
        assertThatThrownBy(() -> Step.of(Verb.CLICK)).hasMessage("`click` needs a CSS selector");
        assertThatThrownBy(() -> Resource.of("https://a.test/").withHeader("X", "a\r\nSet-Cookie: b"))
                .hasMessageContaining("must fit on one line");
        assertThatThrownBy(() -> example.with("titel", "x")).hasMessageEndingWith("did you mean `title`?");
    }

    @Test
    void everyScenarioOfTheSuiteLoadsAndSurvivesBeingWritten() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("cutaway.root"), "tests", "conformance"))) {
            List<Path> scenarios =
                    files.filter(file -> file.toString().endsWith(".yaml")).toList();
            assertThat(scenarios).hasSizeGreaterThan(200);
            for (Path file : scenarios) {
                Scenario scenario = Scenario.read(file);
                assertThat(Scenario.parse(scenario.toYaml(), "copy", file.getParent()))
                        .isEqualTo(scenario);
            }
        }
        assertThat(Scenario.parse(example.toYaml(), "copy")).isEqualTo(example);
    }

    @Property(tries = 1000, seed = "1")
    void anyBodySurvivesBeingWritten(@ForAll("awkwardText") String body) {
        String yaml = Scenario.of("x")
                .withResource(Resource.of("https://a.test/", body))
                .toYaml();

        assertThat(Scenario.parse(yaml, "copy").web().get(0).body()).as(yaml).isEqualTo(body.getBytes(UTF_8));
    }

    @Property(tries = 2000, seed = "1")
    void aDamagedFileIsReadOrRefusedWithItsName(@ForAll int place, @ForAll("awkwardText") String inserted) {
        int at = Math.floorMod(place, EXAMPLE.length() - 3);
        String damaged = EXAMPLE.substring(0, at) + inserted + EXAMPLE.substring(at + (place & 3));
        try {
            assertThat(Scenario.parse(damaged, "damaged.yaml").source()).isEqualTo("damaged.yaml");
        } catch (FormatException e) {
            assertThat(e).hasMessageMatching("damaged\\.yaml:\\d+: \\P{Cc}+");
        }
    }

    @Provide
    Arbitrary<String> awkwardText() {
        return Arbitraries.of(
                        "a", " ", "\n", "\r", "\t", "#", ": ", "- ", "'", "\"", "{", "[", "]", "*", "&", "!", "|", "~",
                        "%", "\\", "\\U", "null", "---", "1", "é", "😀", "\0", "\u001b", "\u0085", "\u2028", "\uFEFF",
                        "<<", "? ")
                .list()
                .ofMaxSize(6)
                .map(parts -> String.join("", parts));
    }

    @Test
    void theSchemaAndTheManualKnowEveryVerbAndOption() throws IOException {
        JsonObject step = JsonObject.parse(Scenario.jsonSchema())
                .object("properties")
                .object("steps")
                .object("items")
                .objects("anyOf")
                .get(0);

        for (Verb verb : Verb.values()) {
            assertThat(step.object("properties").object(verb.toString()).string("description"))
                    .isEqualTo(verb.help());
        }
        String manual = Files.readString(Path.of(System.getProperty("cutaway.root"), "docs", "scenario-format.md"));
        assertThat(step.object("properties").keySet())
                .allSatisfy(key -> assertThat(manual.contains("`" + key))
                        .as("the manual has `%s`", key)
                        .isTrue());
    }
}
