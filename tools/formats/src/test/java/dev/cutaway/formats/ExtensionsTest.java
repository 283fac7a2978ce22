package dev.cutaway.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cutaway.internal.web.url.MatchPattern;
import dev.cutaway.internal.web.url.Url;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtensionsTest {
    private static Scenario installing(String extensions) {
        return Scenario.parse("steps: [back]\nextensions: " + extensions, "test");
    }

    @Test
    void survivesBeingWritten() {
        Scenario scenario = installing(
                "{id: a, files: {./c.js: go()}, content_scripts: {matches: <all_urls>, js: c.js, all_frames: true}}");

        assertThat(Scenario.parse(scenario.toYaml(), "copy")).isEqualTo(scenario);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [{id: a}, {id: a}]                                         | two extensions have the id `a`
            {id: A/b}                                                  | small letters, digits and hyphens
            {id: a, files: {../x: y}}                                  | must be a relative path
            {id: a, content_scripts: {matches: <all_urls>, js: c.js}}  | not among its `files`
            {id: a, content_scripts: {matches: a.test, js: c.js}}      | not a match pattern
            """)
    void refusesMistakes(String extensions, String message) {
        assertThatThrownBy(() -> installing(extensions)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            *://*.a.test/*,       https://a.test/,        true
            *://*.a.test/*,       http://b.a.test:81/x,   true
            *://*.a.test/*,       https://ba.test/,       false
            https://A.test/x*,    https://a.test/x?y#z,   true
            https://a.test/x,     https://a.test/x?y,     false
            https://a.test:444/*, https://a.test/,        false
            *://*/*,              file:///x,              false
            file:///*,            file:///x,              true
            <all_urls>,           about:blank,            false
            """)
    void matchesPatterns(String pattern, String url, boolean matches) {
        assertThat(MatchPattern.parse(pattern).orElseThrow().matches(Url.of(url)))
                .isEqualTo(matches);
    }
}
