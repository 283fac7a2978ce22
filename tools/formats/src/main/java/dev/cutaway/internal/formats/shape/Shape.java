package dev.cutaway.internal.formats.shape;

import dev.cutaway.internal.formats.yaml.Node;
import java.util.Map;

/** What one kind of value may look like. */
public interface Shape {
    /**
     * Checks a value and gives its normal form: text, a number, a boolean, or a list or map of those. Reading a normal
     * form gives it back unchanged.
     *
     * @param name how a message calls the value, such as {@code `status`}
     */
    Object read(Node node, String name);

    /** The JSON Schema of what {@link #read} accepts, as near as a schema can say it. */
    Map<String, Object> schema();

    /** Whether the value may be left out. */
    default boolean isOptional() {
        return false;
    }
}
