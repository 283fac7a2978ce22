package dev.cutaway.internal.web.mime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            ' UTF8 ',       UTF-8,          c3a9,     é
            utf-16,         UTF-16LE,       e900,     é
            latin1,         windows-1252,   418081,   A€\u0081
            iso-8859-9,     windows-1254,   80fd,     €ı
            tis-620,        windows-874,    80a1,     €ก
            latin6,         ISO-8859-10,    a1ff,     Ąĸ
            iso885914,      ISO-8859-14,    a1f0,     Ḃŵ
            logical,        ISO-8859-8-I,   e0,       א
            mac,            macintosh,      8e,       é
            x-mac-cyrillic, x-mac-cyrillic, 80,       А
            gb2312,         GBK,            81308436, ¥
            cn-big5,        Big5,           a440,     一
            x-euc-jp,       EUC-JP,         ada1,     ①
            csiso2022jp,    ISO-2022-JP,    1b24422422, あ
            sjis,           Shift_JIS,      8740,     ①
            korean,         EUC-KR,         8141,     갂
            x-user-defined, x-user-defined, 41ff,     A\uF7FF
            iso-2022-kr,    replacement,    414243,   \uFFFD
            """)
    void aLabelMeansWhatItDoesOnTheWeb(String label, String name, String hex, String text) {
        Charset charset = Encodings.forLabel(label).orElseThrow();

        assertThat(charset.name()).isEqualTo(name);
        assertThat(Encodings.decode(HexFormat.of().parseHex(hex), charset)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"utf-32", "utf-7", "cp037", "ibm437", "", "-", "\u212Aoi8-r"})
    void whatTheWebDoesNotKnowIsNoEncoding(String label) {
        assertThat(Encodings.forLabel(label)).isEmpty();
    }
}
