package dev.cutaway.internal.formats.shape;

import dev.cutaway.internal.formats.input.Wording;
import dev.cutaway.internal.formats.yaml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A mapping with known keys. */
public final class MappingShape implements Shape {
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final List<String> required;

    public MappingShape(List<Field> fields, String... required) {
        fields.forEach(field -> this.fields.put(field.key(), field));
        this.required = List.of(required);
    }

    public static MappingShape of(Field... fields) {
        return new MappingShape(List.of(fields));
    }

    @Override
    public Map<String, Object> read(Node node, String name) {
        Map<String, Object> values = new LinkedHashMap<>();
        if (node instanceof Node.Mapping mapping) {
            for (Node.Entry entry : mapping.entries().values()) {
                values.put(entry.key(), fieldOf(entry, name).shape().read(entry.value(), Wording.quote(entry.key())));
            }
        } else if (!Shapes.isAbsent(node)) {
            throw node.error("%s takes a mapping with the keys %s, not %s"
                    .formatted(name, String.join(", ", fields.keySet()), node.describe()));
        }
        for (String key : required) {
            if (!values.containsKey(key)) {
                throw node.error("%s needs the key `%s`".formatted(name, key));
            }
        }
        return values;
    }

    private Field fieldOf(Node.Entry entry, String name) {
        Field field = fields.get(entry.key());
        if (field != null) {
            return field;
        }
        String beforeColon = entry.key().split(":", -1)[0];
        throw entry.error("unknown key %s in %s; %s"
                .formatted(
                        Wording.quote(entry.key()),
                        name,
                        fields.containsKey(beforeColon)
                                ? "put a space after the colon"
                                : Wording.suggest(entry.key(), fields.keySet())));
    }

    @Override
    public Map<String, Object> schema() {
        Map<String, Object> properties = new LinkedHashMap<>();
        fields.forEach((key, field) -> properties.put(key, field.schema()));
        Map<String, Object> schema =
                Schemas.of("type", "object", "properties", properties, "additionalProperties", false);
        if (!required.isEmpty()) {
            schema.put("required", required);
        }
        return schema;
    }
}
