package dev.cutaway.formats;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BadScenarioTest {
    static Stream<Arguments> mistakes() {
        return Stream.of(
                step("clik: a", "2: unknown verb `clik`; did you mean `click`?"),
                step("relaod", "2: unknown verb `relaod`; did you mean `reload`?"),
                step("teleport: a", "2: unknown verb `teleport`; use one of open, navigate,"),
                step(
                        "click: #buy",
                        "2: YAML reads `#buy` as a comment, so `click` would lose it; quote the value: \"#buy\""),
                step(
                        "click: form #buy",
                        "2: YAML reads `#buy` as a comment, so `click` would lose it; quote the value: \"form #buy\""),
                step(
                        "click: [name=q]",
                        "2: `click` takes a CSS selector, not a list; if this is meant as text, put it in quotes"),
                step("back\ntitle: Bug #12 in checkout", "3: YAML reads `#12 in checkout` as a comment"),
                step("back\nweb:\n  https://a.test/: <p>Item # 5</p>", "4: YAML reads `# 5</p>` as a comment"),
                step("click:", "2: `click` needs a CSS selector"),
                step("open:https://a.test/", "2: a colon and a space go after the verb: `open: https://a.test/`"),
                step("open: https://a.test/\n    click: a", "3: a step has one verb, but this has `open` and `click`"),
                step("click: a\n    click: b", "3: duplicate key `click`: it is already on line 2"),
                step("click: a\n    fram: ad", "3: unknown key `fram` in this step; did you mean `frame`?"),
                step("click: a\n    victim: https://a.test/", "3: unknown key `victim`"),
                step("back:\n      tab: 2", "3: options go beside `back`, not inside it"),
                step("back: 2", "2: `back` takes no value, but has `2`"),
                step("tab: 2", "2: this step has no verb"),
                step("open: https://a.test/\n    tab: 2", "2: `open` makes a new tab"),
                step("wait: 2s", "2: `wait` takes milliseconds: a whole number from 0 to 31536000000, not `2s`"),
                step("wait: 1.000", "2: `1.000` could mean 1 or 1000"),
                step("kill: netwrok", "2: `kill` cannot be `netwrok`; did you mean `network`?"),
                step("eval: console.log('a: b')", "2: YAML reads the `: ` here as the end of a key"),
                step("eval: !ready", "2: YAML reads `!ready` as a tag"),
                arguments("title: x\nabout: \"\\UFFFFFFFF\"", "2: an escape in double quotes"),
                step("eval: \"open\n  - back", "2: the quote that opens here is never closed"),
                step(
                        "back:\n    expect: {proceses: 1}",
                        "3: unknown key `proceses` in `expect`; did you mean `processes`?"),
                step("back:\n    predict: {question: Why}", "3: `predict` needs the key `answer`"),
                step("back\n\t- back", "3: this line is indented with a tab"),
                step("\"\\e[2J\": a", "2: unknown verb `\\u001B[2J`"),
                page(
                        "a.test: x",
                        "2: `a.test` is not an absolute http: or https: URL; did you mean `https://a.test/`?"),
                page("https://a.test/#x: x", "2: `https://a.test/#x` has a fragment"),
                page(
                        "https://a.test/: x\n  HTTPS://A.TEST: y",
                        "3: duplicate URL: `HTTPS://A.TEST` is the same as the one on line 2"),
                page(
                        "https://a.test/: {staus: 404}",
                        "2: unknown key `staus` in `https://a.test/`; did you mean `status`?"),
                page("https://a.test/: {status: 40}", "2: `status` takes a status code"),
                page("https://a.test/: {body: a, file: b}", "2: `https://a.test/` has both `body` and `file`"),
                page("https://a.test/: {headers: {Cache-Control: private, no-store}}", "2: `no-store` has no value"),
                page("https://a.test/: {file: ../secret}", "2: `file` must be a relative path to a file in or below"),
                page("https://a.test/: {file: 'a\\..\\..\\secret'}", "2: `file` must be a relative path"),
                page("https://a.test/: {file: /secret}", "2: `file` must be a relative path"),
                page("https://a.test/: {file: 'C:\\secret'}", "2: `file` must be a relative path"),
                page("https://a.test/: !!javax.script.ScriptEngineManager x", "2: YAML reads `tag:yaml.org,2002:javax"),
                arguments("", " the file is empty"),
                arguments("steps:\n\u00a0\u00a0- back", "2: this line has a no-break space"),
                arguments("web:\n\u00a0\u00a0https://a.test/: A\nsteps: [back]", "2: this line has a no-break space"),
                arguments("steps:\n  - back:\n \u00a0 \u00a0tab: 1", "3: this line has a no-break space"),
                arguments("steps:\n\u3000- back", "2: this line has a no-break space"),
                arguments(
                        "web:\n  https://a.test/:\n    headers:\n      Set-Cookie: a=1\n      Set-Cookie: b=2",
                        "5: duplicate key `Set-Cookie`: it is already on line 4; to send it twice, write the name once and give it a list"),
                arguments("title:\u00a0x\nsteps: []", "1: this line has a no-break space"),
                arguments("```yaml\nsteps: []\n```", "1: remove this line"),
                arguments("title: x", "1: the scenario needs the key `steps`"),
                arguments("step: []", "1: unknown key `step` in the scenario; did you mean `steps`?"),
                arguments(
                        "steps:\n  open: https://a.test/",
                        "2: `steps` takes a list, not a mapping; start each step with `- `"),
                arguments("steps: []\n---\nsteps: []", "3: a second document starts here"),
                arguments("search: https://s.test/\nsteps: []", "1: `search` needs %s where the words go"),
                arguments("{\"steps\": [\n\"back\"\n\"back\"]}", "3: not valid JSON"),
                arguments("{\"steps\": [\n{\"clik\": \"a\"}]}", "2: unknown verb `clik`"),
                arguments("{\"log\": {}}", "1: this is a HAR capture"),
                arguments("<!doctype html>", "1: this is HTML"),
                arguments("steps: " + "[".repeat(100_000), "1: nested deeper than the limit of 32 levels"),
                arguments("{\"steps\": " + "[".repeat(100_000), "1: nested deeper than the limit of 32 levels"),
                arguments("steps: &a [*a]", "1: no anchor named `a` ends above"),
                arguments(billionLaughs(), "7: more than the limit of 2000000 values"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("mistakes")
    void theMessageNamesThePlaceAndTheCure(String text, String message) {
        assertThatThrownBy(() -> Scenario.parse(text, "bad.yaml"))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith("bad.yaml:" + message);
    }

    private static Arguments step(String step, String message) {
        return arguments("steps:\n  - " + step + "\n", message);
    }

    private static Arguments page(String page, String message) {
        return arguments("web:\n  " + page + "\nsteps: []\n", message);
    }

    private static String billionLaughs() {
        StringBuilder text = new StringBuilder("a0: &a0 [1,1,1,1,1,1,1,1,1,1]\n");
        for (int i = 1; i < 10; i++) {
            text.append("a%d: &a%1$d [%s]\n".formatted(i, ("*a" + (i - 1) + ",").repeat(10)));
        }
        return text.toString();
    }
}
