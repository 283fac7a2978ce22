package dev.cutaway.internal.formats.shape;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the pieces of a JSON Schema. */
public final class Schemas {
    private Schemas() {}

    /** An object from keys and values in turn, in that order. */
    public static Map<String, Object> of(Object... keysAndValues) {
        Map<String, Object> schema = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            schema.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return schema;
    }

    public static Map<String, Object> anyOf(Object... schemas) {
        return of("anyOf", List.of(schemas));
    }

    static Map<String, Object> text() {
        return of("type", List.of("string", "number", "boolean"));
    }
}
