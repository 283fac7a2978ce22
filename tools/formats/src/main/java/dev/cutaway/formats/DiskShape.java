package dev.cutaway.formats;

import dev.cutaway.internal.formats.input.Wording;
import dev.cutaway.internal.formats.shape.Field;
import dev.cutaway.internal.formats.shape.MappingShape;
import dev.cutaway.internal.formats.shape.Schemas;
import dev.cutaway.internal.formats.shape.Shape;
import dev.cutaway.internal.formats.shape.Shapes;
import dev.cutaway.internal.formats.shape.WebShapes;
import dev.cutaway.internal.formats.yaml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A step's {@code disk}: the content of each path, as text or as a mapping like that of a response. */
final class DiskShape implements Shape {
    private static final Shape PATH = WebShapes.pathOnDisk();
    private static final Shape TEXT = Shapes.anyText();
    private static final MappingShape SOURCE = MappingShape.of(
            new Field("body", TEXT, "The file's text, in UTF-8."),
            new Field(
                    "file",
                    WebShapes.pathInFolder(),
                    "In place of body: a file in or below the scenario's folder, which is copied."),
            new Field("base64", WebShapes.base64(), "In place of body: any bytes, in Base64."));

    /** The paths of all that a step reads from the scenario's folder: first what it uploads, then what it puts on the disk. */
    static List<String> filesOf(JsonObject step) {
        JsonObject disk = step.object("disk");
        return Stream.concat(
                        step.strings("file").stream(),
                        disk.keySet().stream().flatMap(path -> disk.object(path).optionalString("file").stream()))
                .toList();
    }

    @Override
    public Object read(Node node, String name) {
        if (!(node instanceof Node.Mapping mapping)) {
            throw node.error(name + " takes a mapping such as `notes.txt: Hello`, not " + node.describe());
        }
        Map<String, Object> files = new LinkedHashMap<>();
        for (Node.Entry entry : mapping.entries().values()) {
            String path = PATH.read(new Node.Scalar(entry.line(), entry.key(), false, ""), "a key of " + name)
                    .toString();
            String shown = Wording.quote(entry.key());
            Map<String, Object> source = entry.value() instanceof Node.Scalar text
                    ? Map.of("body", TEXT.read(text, shown))
                    : SOURCE.read(entry.value(), shown);
            if (source.size() != 1) {
                throw entry.error(shown + " takes one of `body`, `file` and `base64`");
            }
            files.put(path, source);
        }
        return files;
    }

    @Override
    public Map<String, Object> schema() {
        return Schemas.of("type", "object", "additionalProperties", Schemas.anyOf(SOURCE.schema(), TEXT.schema()));
    }
}
