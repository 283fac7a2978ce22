package dev.cutaway.formats;

import dev.cutaway.internal.formats.shape.Field;
import dev.cutaway.internal.formats.shape.MappingShape;
import dev.cutaway.internal.formats.shape.Schemas;
import dev.cutaway.internal.formats.shape.Shape;
import dev.cutaway.internal.formats.shape.Shapes;
import dev.cutaway.internal.formats.shape.WebShapes;
import dev.cutaway.internal.formats.yaml.Node;
import java.util.List;
import java.util.Map;

/** A response's {@code signed}: the publisher's URL, or a mapping that can also spoil the exchange. */
final class SignedShape implements Shape {
    private static final int MAX_URL_LENGTH = 0xffff;
    private static final Shape URL = WebShapes.httpUrl();
    private static final MappingShape MAPPING = new MappingShape(
            List.of(
                    new Field("url", URL, "The publisher's URL."),
                    new Field(
                            "lifetime",
                            Shapes.integer("days", 0, 3650),
                            "For how many days the signature holds; by default, 7."),
                    new Field("age", Shapes.integer("days", 0, 3650), "How many days before the run it was signed."),
                    new Field(
                            "certificate",
                            WebShapes.host(),
                            "The host that the certificate is for; by default, that of the URL."),
                    new Field(
                            "altered",
                            Shapes.oneOf("headers", "body"),
                            "What somebody has changed since it was signed.")),
            "url");

    @Override
    public Object read(Node node, String name) {
        Map<String, Object> signed =
                node instanceof Node.Scalar ? Map.of("url", URL.read(node, name)) : MAPPING.read(node, name);
        String url = String.valueOf(signed.get("url"));
        if (!url.startsWith("https:") || url.length() > MAX_URL_LENGTH) {
            throw node.error("%s takes an https: URL of at most %d characters".formatted(name, MAX_URL_LENGTH));
        }
        return signed;
    }

    @Override
    public Map<String, Object> schema() {
        return Schemas.anyOf(MAPPING.schema(), URL.schema());
    }
}
