package dev.cutaway.internal.renderer.core.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.protocol.frame.WindowWish;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowFeaturesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                      | false | false | false
            noopener                                | true  | false | false
            NoOpener = 1                            | true  | false | false
            noopener=no                             | false | false | false
            noopener=-2                             | true  | false | false
            noopener=,no                            | true  | false | true
            a= noopener                             | false | false | true
            noreferrer                              | true  | true  | false
            width=300,height=200                    | false | false | true
            popup, noopener                         | true  | false | true
            width=300,popup=0                       | false | false | false
            location,menubar,scrollbars,status=yes  | false | false | false
            """)
    void readsWhatAScriptAsksFor(String text, boolean noOpener, boolean noReferrer, boolean popup) {
        WindowFeatures features = WindowFeatures.parse(text);

        assertThat(List.of(
                        features.noOpener(),
                        features.noReferrer(),
                        features.popup().isPresent()))
                .containsExactly(noOpener, noReferrer, popup);
    }

    @Test
    void readsTheNumbersThatValuesStartWith() {
        assertThat(WindowFeatures.parse("screenX==12px,top=-3.9 innerWidth = 99999999999,height=x4")
                        .popup())
                .contains(new WindowWish(
                        Optional.of(12), Optional.of(-3), Optional.of(Integer.MAX_VALUE), Optional.empty()));
    }
}
