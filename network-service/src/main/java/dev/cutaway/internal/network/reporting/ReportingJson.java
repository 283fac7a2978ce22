package dev.cutaway.internal.network.reporting;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.jr.ob.JSON;
import dev.cutaway.internal.protocol.network.Report;
import dev.cutaway.internal.web.http.UserAgent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The JSON of the Report-To and NEL headers, and of an upload. */
final class ReportingJson {
    private ReportingJson() {}

    /** The objects of a header. A malformed one has none. */
    static List<Map<?, ?>> readHeader(String value) {
        List<Map<?, ?>> objects = new ArrayList<>();
        try {
            for (Object each : JSON.std.listFrom("[" + value + "]")) {
                if (each instanceof Map<?, ?> object) {
                    objects.add(object);
                }
            }
            return objects;
        } catch (IOException malformed) {
            return List.of();
        }
    }

    /** https://w3c.github.io/reporting/#serialize-reports */
    static byte[] write(List<QueuedReport> reports, long now) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
            json.writeStartArray();
            for (QueuedReport report : reports) {
                json.writeStartObject();
                json.writeNumberField("age", now - report.queued);
                json.writeStringField("type", report.type);
                json.writeStringField("url", Report.sanitize(report.subject));
                json.writeStringField("user_agent", UserAgent.TEXT);
                json.writeObjectFieldStart("body");
                for (Map.Entry<String, ?> member : new TreeMap<>(report.body).entrySet()) {
                    json.writeObjectField(member.getKey(), member.getValue());
                }
                json.writeEndObject();
                json.writeEndObject();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
