package dev.cutaway.internal.web.url;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cutaway.internal.web.PublicVectors;
import dev.cutaway.internal.web.text.Ascii;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class UrlVectorsTest {
    @Test
    void parsesAsTheWebPlatformTestsExpect() throws IOException {
        List<JsonNode> cases = PublicVectors.cases("url/urltestdata.json");

        assertThat(cases)
                .hasSizeGreaterThan(800)
                .filteredOn(vector -> !agrees(vector))
                .isEmpty();
    }

    @Test
    void findsTheRegistrableDomainsOfThePublicSuffixListTests() throws IOException {
        List<String> lines = Files.readAllLines(PublicVectors.file("psl/tests.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("//") && !line.startsWith("null"))
                .toList();

        assertThat(lines).hasSizeGreaterThan(70).allSatisfy(line -> {
            String[] pair = line.split(" ", -1);
            assertThat(Hosts.parse(pair[0]).flatMap(PublicSuffixes::registrableDomain))
                    .isEqualTo(pair[1].equals("null") ? Optional.empty() : Hosts.parse(pair[1]));
        });
    }

    private static boolean agrees(JsonNode vector) {
        String input = vector.get("input").asText();
        Optional<Url> parsed = vector.get("base").isNull()
                ? Url.parse(input)
                : Url.parse(vector.get("base").asText()).flatMap(base -> base.resolve(input));
        if (parsed.isEmpty() || vector.has("failure")) {
            return parsed.isEmpty() && vector.has("failure");
        }
        Url url = parsed.get();
        return url.href().equals(vector.get("href").asText())
                && url.equals(Url.of(url.href()))
                && (!vector.has("origin")
                        || url.origin().toString().equals(vector.get("origin").asText()))
                && Arrays.stream(UrlPart.values())
                        .allMatch(part -> url.get(part)
                                .equals(vector.get(Ascii.lower(part.name())).asText()));
    }
}
