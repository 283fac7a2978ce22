package dev.cutaway.internal.renderer.core.frame;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowFeaturesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                      | false | false | false
            noopener                                | true  | false | false
            NoOpener = 1                            | true  | false | false
            noopener=no                             | false | false | false
            noreferrer                              | true  | true  | false
            width=300,height=200                    | false | false | true
            popup, noopener                         | true  | false | true
            width=300,popup=0                       | false | false | false
            location,menubar,scrollbars,status=yes  | false | false | false
            """)
    void readsWhatAScriptAsksFor(String text, boolean noOpener, boolean noReferrer, boolean popup) {
        assertThat(WindowFeatures.parse(text)).isEqualTo(new WindowFeatures(noOpener, noReferrer, popup));
    }
}
