package dev.cutaway.internal.web.url;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrlTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      http://a.test:443/  | PROTOCOL | https      | https://a.test/
      http://a.test/      | PROTOCOL | data       | http://a.test/
      https://a.test/p    | HOST     | B.test:8/x | https://b.test:8/p
      https://a.test/     | HOSTNAME | b.test:8   | https://a.test/
      https://a.test:8/   | PORT     | 443x       | https://a.test/
      https://a.test/?q   | PATHNAME | a/../b?c   | https://a.test/b%3Fc?q
      https://a.test/?q#f | SEARCH   | ''         | https://a.test/#f
      https://a.test/     | HASH     | a b        | https://a.test/#a%20b
      data:,x             | PATHNAME | y          | data:,x
      """)
    void aSetterChangesOnePartOrNothing(String url, UrlPart part, String value, String result) {
        assertThat(Url.of(url).with(part, value)).hasToString(result);
    }

    @ParameterizedTest
    @CsvSource({
        "https://www.shop.co.uk:8443/, https://shop.co.uk",
        "https://ada.github.io/,       https://ada.github.io",
        "http://x.y.a.test/,           http://a.test",
        "http://localhost:3000/,       http://localhost",
        "http://0x7f.1/,               http://127.0.0.1",
        "blob:https://www.a.test/id,   https://a.test"
    })
    void aSiteIsASchemeAndARegistrableDomain(String url, String site) {
        assertThat(Site.of(url)).hasToString(site);
    }

    @Test
    void anOpaqueOriginRemembersItsPrecursorButIsSameOriginOnlyWithItself() {
        Origin page = Origin.of("https://a.test");
        Origin sandboxed = page.deriveOpaque(1);

        assertThat(sandboxed.tupleOrPrecursor()).hasValue(page);
        assertThat(List.of(page, sandboxed, page.deriveOpaque(2)))
                .filteredOn(sandboxed::isSameOrigin)
                .containsExactly(sandboxed);
        assertThat(sandboxed.isSameSite(page)).isFalse();
        assertThat(Origin.of("data:,a").isSameOrigin(Origin.of("data:,a"))).isFalse();
    }

    /** URLs travel between processes as text, so one that changed on the way could slip past a check. */
    @Property(seed = "1", tries = 5000)
    void whateverParsesReadsBackTheSame(@ForAll("scraps") List<String> scraps) {
        Url.of("https://base.test/a/b")
                .resolve(String.join("", scraps))
                .ifPresent(url -> assertThat(Url.of(url.href())).isEqualTo(url));
    }

    @Provide
    Arbitrary<List<String>> scraps() {
        return Arbitraries.of(
                        "https:", "file:", "x:", "/", "//", "\\", ".", "..", "%2e", "%", "@", ":", "?", "#", "[", "]",
                        "::1", "a", "0x1", "99", "é", "ß", "xn--", "C|", " ", "\t", "\uD800")
                .list()
                .ofMaxSize(9);
    }
}
