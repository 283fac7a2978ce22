package dev.cutaway.internal.formats.shape;

import dev.cutaway.internal.formats.input.Wording;
import dev.cutaway.internal.formats.yaml.Node;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Response headers: a name with one value, a list of them, or null for none. */
final class HeadersShape implements Shape {
    // https://www.rfc-editor.org/rfc/rfc9110#name-tokens
    private static final Pattern TOKEN = Pattern.compile("[!#$%&'*+.^_`|~0-9A-Za-z-]+");

    private final Shape value = WebShapes.headerValue();

    @Override
    public Object read(Node node, String name) {
        Map<String, @Nullable Object> headers = new LinkedHashMap<>();
        if (Shapes.isAbsent(node)) {
            return headers;
        }
        if (!(node instanceof Node.Mapping mapping)) {
            throw node.error(
                    "%s takes a mapping such as {Cache-Control: no-store}, not %s".formatted(name, node.describe()));
        }
        Map<String, String> seen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Node.Entry header : mapping.entries().values()) {
            String quoted = Wording.quote(header.key());
            if (!TOKEN.matcher(header.key()).matches()) {
                throw header.error(quoted + " is no header name; inside { }, quote a value that has a comma");
            }
            if (seen.put(header.key(), header.key()) != null) {
                throw header.error("duplicate header " + quoted + "; to send it twice, give it a list of values");
            }
            headers.put(header.key(), readValues(header, quoted));
        }
        return headers;
    }

    private @Nullable Object readValues(Node.Entry header, String name) {
        if (header.value() instanceof Node.Scalar scalar && scalar.isNull()) {
            // In {Cache-Control: private, no-store}, YAML makes the second word a key without a value.
            if (scalar.text().isEmpty() && scalar.line() > 0) {
                throw header.error(
                        name
                                + " has no value; write null to leave a header out, and inside { } quote a value that has a comma");
            }
            return null;
        }
        return (header.value() instanceof Node.Sequence ? Shapes.listOf(value) : value).read(header.value(), name);
    }

    @Override
    public Map<String, Object> schema() {
        Object values = Schemas.anyOf(Shapes.listOf(value).schema(), Schemas.of("type", "null"));
        return Schemas.of("type", "object", "additionalProperties", values);
    }
}
