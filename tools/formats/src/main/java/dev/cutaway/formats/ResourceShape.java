package dev.cutaway.formats;

import dev.cutaway.internal.formats.shape.ConditionShape;
import dev.cutaway.internal.formats.shape.Field;
import dev.cutaway.internal.formats.shape.MappingShape;
import dev.cutaway.internal.formats.shape.Schemas;
import dev.cutaway.internal.formats.shape.Shape;
import dev.cutaway.internal.formats.shape.Shapes;
import dev.cutaway.internal.formats.shape.WebShapes;
import dev.cutaway.internal.formats.yaml.Node;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One response: a body alone, or a mapping. The normal form is the mapping. */
final class ResourceShape implements Shape {
    private static final Shape BODY = Shapes.anyText();
    private static final MappingShape RESPONSE = MappingShape.of(
            new Field("when", new ConditionShape(), "Which requests get this answer. By default, all."),
            new Field("times", Shapes.integer("a count", 1, 1_000_000), "How often it is given before it is used up."),
            new Field("body", BODY, "The response's body, sent as UTF-8."),
            new Field("file", WebShapes.pathInFolder(), "In place of body: a file in or below the scenario's folder."),
            new Field("base64", WebShapes.base64(), "In place of body: any bytes, in Base64."),
            new Field("status", Shapes.integer("a status code", 100, 999), "200 by default, or 302 with redirect."),
            new Field("headers", WebShapes.headers(), "A list sends a header once per item; null leaves it out."),
            new Field("redirect", WebShapes.headerValue(), "The Location header."),
            new Field("delay", Shapes.milliseconds(), "Milliseconds before the response."),
            new Field(
                    "signed",
                    new SignedShape(),
                    "The publisher's URL for which the response is signed. It is then sent as a signed exchange."));

    @Override
    public Object read(Node node, String name) {
        if (node instanceof Node.Scalar scalar) {
            Object body = BODY.read(scalar, name);
            return Shapes.isAbsent(scalar) ? Map.of() : Map.of("body", body);
        }
        Map<String, Object> response = RESPONSE.read(node, name);
        List<String> bodies = Stream.of("body", "file", "base64")
                .filter(response::containsKey)
                .toList();
        if (bodies.size() > 1) {
            throw node.error("%s has both `%s` and `%s`; keep one".formatted(name, bodies.get(0), bodies.get(1)));
        }
        if (response.containsKey("redirect")
                && response.get("headers") instanceof Map<?, ?> headers
                && headers.keySet().stream().anyMatch(header -> "Location".equalsIgnoreCase(header.toString()))) {
            throw node.error(name + " has both `redirect` and a Location header; keep one");
        }
        if (response.containsKey("signed") && response.containsKey("redirect")) {
            throw node.error(name + " has both `signed` and `redirect`, and a redirect cannot be signed");
        }
        return response;
    }

    Map<String, Object> mappingSchema() {
        return RESPONSE.schema();
    }

    @Override
    public Map<String, Object> schema() {
        return Schemas.anyOf(RESPONSE.schema(), BODY.schema(), Schemas.of("type", "null"));
    }
}
