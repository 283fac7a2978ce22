package dev.cutaway.internal.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cutaway.internal.web.PublicVectors;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StructuredFieldsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "boolean",
                "examples",
                "item",
                "param-dict",
                "param-list",
                "param-listlist",
                "string",
                "string-generated",
                "token",
                "token-generated"
            })
    void parsesAsTheHttpWorkingGroupsTestsExpect(String file) throws IOException {
        assertThat(PublicVectors.cases("structured-headers/" + file + ".json"))
                .isNotEmpty()
                .allSatisfy(vector -> {
                    List<String> lines = new ArrayList<>();
                    vector.get("raw").forEach(line -> lines.add(line.asText()));
                    String text = String.join(", ", lines);
                    Optional<?> parsed = switch (vector.get("header_type").asText()) {
                        case "item" -> StructuredFields.parseItem(text);
                        case "list" -> StructuredFields.parseList(text);
                        default -> StructuredFields.parseDictionary(text);
                    };
                    if (vector.has("must_fail")) {
                        assertThat(parsed).isEmpty();
                    } else if (parsed.isPresent() || !vector.has("can_fail")) {
                        assertThat(parsed.map(field -> new ObjectMapper()
                                        .valueToTree(plain(field))
                                        .toString()))
                                .hasValue(vector.get("expected").toString());
                    }
                });
    }

    /** In the vectors' own notation. */
    private static Object plain(Object value) {
        if (value instanceof StructuredItem item) {
            return List.of(plain(item.value()), plain(item.parameters()));
        } else if (value instanceof Map<?, ?> members) {
            return members.entrySet().stream()
                    .map(member -> List.of(member.getKey(), plain(member.getValue())))
                    .toList();
        } else if (value instanceof List<?> items) {
            return items.stream().map(StructuredFieldsTest::plain).toList();
        } else if (value instanceof StructuredItem.Token token) {
            return new TreeMap<>(Map.of("__type", "token", "value", token.text()));
        } else if (value instanceof StructuredItem.Binary binary) {
            return new TreeMap<>(Map.of(
                    "__type", "binary", "value", base32(Base64.getDecoder().decode(binary.base64()))));
        }
        return value instanceof BigDecimal decimal ? decimal.doubleValue() : value;
    }

    private static String base32(byte[] bytes) {
        StringBuilder bits = new StringBuilder();
        for (byte b : bytes) {
            bits.append(Integer.toBinaryString((b & 0xFF) | 0x100).substring(1));
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < bits.length(); i += 5) {
            text.append("ABCDEFGHIJKLMNOPQRSTUVWXYZ234567"
                    .charAt(Integer.parseInt((bits + "0000").substring(i, i + 5), 2)));
        }
        return text + "=".repeat(Math.floorMod(-text.length(), 8));
    }
}
