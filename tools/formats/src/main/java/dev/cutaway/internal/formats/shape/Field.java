package dev.cutaway.internal.formats.shape;

import java.util.LinkedHashMap;
import java.util.Map;

/** One key of a mapping, with the shape of its value and a sentence for editors to show. */
public record Field(String key, Shape shape, String help) {
    Map<String, Object> schema() {
        Map<String, Object> schema = new LinkedHashMap<>(Map.of("description", help));
        schema.putAll(shape.schema());
        return schema;
    }
}
