package dev.cutaway.internal.web.mime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.web.PublicVectors;
import dev.cutaway.internal.web.http.Header;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.url.Url;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MimeTypeTest {
    @Test
    void parsesAndSerialisesAsTheWebPlatformTestsExpect() throws IOException {
        assertThat(PublicVectors.cases("mime/mime-types.json"))
                .hasSizeGreaterThan(70)
                .allSatisfy(vector -> {
                    Optional<MimeType> parsed =
                            MimeType.parse(vector.get("input").asText());
                    assertThat(parsed.map(MimeType::toString))
                            .isEqualTo(Optional.ofNullable(vector.get("output").textValue()));
                    if (vector.has("encoding")) {
                        assertThat(parsed.flatMap(MimeType::encoding).map(Charset::name))
                                .isEqualTo(Optional.ofNullable(
                                        vector.get("encoding").textValue()));
                    }
                });
    }

    @Test
    void combinesSeveralContentTypeLinesAsTheWebPlatformTestsExpect() throws IOException {
        assertThat(PublicVectors.cases("mime/content-types.json"))
                .hasSizeGreaterThan(15)
                .allSatisfy(vector -> {
                    List<Header> lines = new ArrayList<>();
                    vector.get("contentType").forEach(value -> lines.add(new Header("Content-Type", value.asText())));
                    assertThat(MimeType.from(new Headers(lines)).map(MimeType::toString))
                            .hasValue(vector.get("mimeType").asText());
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      ''              | '  <!DOCTYPE html>' | text/html
      ''              | Hello <script>      | text/plain
      ''              | GIF89a              | image/gif
      ''              | <?xml version       | text/xml
      unknown/unknown | <p>Hello            | text/html
      text/plain      | <html>              | text/plain
      text/plain      | a\1b                | application/octet-stream
      text/css        | <html>              | text/css
      """)
    void sniffsOnlyWhatIsUndeclaredOrPlainlyMislabelled(String declared, String body, String computed) {
        assertThat(MimeSniffer.sniff(Headers.of("Content-Type", declared), body.getBytes(UTF_8)))
                .hasToString(computed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      data:,a%20b#c                   | text/plain;charset=US-ASCII | a b
      data:text/html;base64,PH A+aGk  | text/html                   | <p>hi
      data:;charset=utf-8,%C3%A9      | text/plain;charset=utf-8    | é
      """)
    void decodesDataUrls(String url, String type, String body) {
        DataUrl data = DataUrl.decode(Url.of(url)).orElseThrow();

        assertThat(data.mimeType()).hasToString(type);
        assertThat(data.body()).asString(UTF_8).isEqualTo(body);
    }
}
