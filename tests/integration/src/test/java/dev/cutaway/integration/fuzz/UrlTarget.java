package dev.cutaway.integration.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cutaway.internal.web.mime.DataUrl;
import dev.cutaway.internal.web.mime.MimeType;
import dev.cutaway.internal.web.url.FormEncoding;
import dev.cutaway.internal.web.url.MatchPattern;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.internal.web.url.UrlPart;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A URL, and after a line break a reference or a part's new value. Every URL that results parses back to itself. */
final class UrlTarget implements FuzzTarget {
    @Override
    public List<byte[]> seeds() throws IOException {
        return Seeds.split("urls.txt", "\n\n");
    }

    @Override
    public void check(byte[] input) {
        String[] lines = new String(input, UTF_8).split("\n", 2);
        String second = lines[lines.length - 1];
        List<Map.Entry<String, String>> fields = FormEncoding.parse(second);
        assertEquals(fields, FormEncoding.parse(FormEncoding.serialize(fields)));
        Url.parse(lines[0]).ifPresent(url -> {
            checkUrl(url);
            url.resolve(second).ifPresent(UrlTarget::checkUrl);
            url.resolve(second, ISO_8859_1).ifPresent(UrlTarget::checkUrl);
            Stream.of(UrlPart.values()).forEach(part -> checkUrl(url.with(part, second)));
            MatchPattern.parse(second)
                    .ifPresent(pattern -> assertTrue(!pattern.matches(url) || pattern.coversHostOf(url)));
        });
    }

    /** A URL travels between processes as its text, so one that does not come back would get an honest sender killed. */
    private static void checkUrl(Url url) {
        assertEquals(Optional.of(url), Url.parse(url.href()));
        assertTrue(url.equalsIgnoringFragment(url.withoutFragment()));
        Origin origin = url.origin();
        if (url.isHttp()) {
            assertEquals(origin, Origin.of(origin.toString()));
            assertEquals(url.site(), origin.site());
        }
        DataUrl.decode(url)
                .ifPresent(data -> assertEquals(
                        data.mimeType(), MimeType.of(data.mimeType().toString())));
    }
}
