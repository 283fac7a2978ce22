package dev.cutaway.internal.network.reporting;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.cutaway.internal.web.url.Url;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The JSON of the Report-To and NEL headers, and of an upload. */
final class ReportingJson {
    private ReportingJson() {}

    /**
     * The objects of a header, each flattened to the first value of each member name at any depth, which suffices since the
     * first endpoint of a group is always used. A malformed header has none.
     */
    static List<Map<String, String>> readHeader(String value) {
        List<Map<String, String>> objects = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser("[" + value + "]")) {
            Map<String, String> members = new LinkedHashMap<>();
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue() && parser.currentName() != null) {
                    members.putIfAbsent(parser.currentName(), parser.getText());
                } else if (token == JsonToken.END_OBJECT
                        && parser.getParsingContext().getNestingDepth() == 1) {
                    objects.add(members);
                    members = new LinkedHashMap<>();
                }
            }
            return objects;
        } catch (IOException malformed) {
            return List.of();
        }
    }

    /** https://w3c.github.io/reporting/#serialize-reports */
    static byte[] write(String type, Url url, Map<String, ?> body) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
            json.writeStartArray();
            json.writeStartObject();
            json.writeNumberField("age", 0);
            json.writeStringField("type", type);
            json.writeStringField(
                    "url", url.withoutFragment().withoutCredentials().href());
            json.writeObjectFieldStart("body");
            for (Map.Entry<String, ?> member : new TreeMap<>(body).entrySet()) {
                json.writeObjectField(member.getKey(), member.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
