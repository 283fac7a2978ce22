package dev.cutaway.internal.web.url;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InternationalHostsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            Bücher.test,        xn--bcher-kva.test
            XN--BCHER-KVA.test, xn--bcher-kva.test
            straße.test,        xn--strae-oqa.test
            ᾳ.test,             xn--mxaq.test
            -é-.test,           xn-----bja.test
            ａ。test,            a.test
            """)
    void aNameIsMappedAndEncoded(String typed, String host) {
        assertThat(Hosts.parse(typed)).hasValue(host);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\u200Db.test", "aא.test", "\u0301a.test", "xn--a.test"})
    void joinersDirectionsMarksAndPunycodeAreChecked(String typed) {
        assertThat(Hosts.parse(typed)).isEmpty();
    }

    @Test
    void aLabelTooLongToEncodeIsRefused() {
        assertThat(Hosts.parse("é".repeat(5000))).isEmpty();
    }
}
