package dev.cutaway.internal.formats.shape;

import dev.cutaway.internal.formats.input.Wording;
import dev.cutaway.internal.formats.yaml.Node;
import java.util.LinkedHashMap;
import java.util.Map;

/** A mapping whose keys are the author's own. */
record KeyedShape(Shape key, Shape value, String example) implements Shape {
    @Override
    public Object read(Node node, String name) {
        Map<String, Object> values = new LinkedHashMap<>();
        if (Shapes.isAbsent(node)) {
            return values;
        }
        if (!(node instanceof Node.Mapping mapping)) {
            throw node.error("%s takes a mapping such as `%s`, not %s".formatted(name, example, node.describe()));
        }
        for (Node.Entry entry : mapping.entries().values()) {
            String quoted = Wording.quote(entry.key());
            Object normal = key.read(new Node.Scalar(entry.line(), entry.key(), false, ""), "a key of " + name);
            if (values.put(normal.toString(), value.read(entry.value(), quoted)) != null) {
                throw entry.error("duplicate key: " + quoted + " is the same as an earlier one");
            }
        }
        return values;
    }

    @Override
    public Map<String, Object> schema() {
        return Schemas.of("type", "object", "propertyNames", key.schema(), "additionalProperties", value.schema());
    }
}
