package dev.cutaway.internal.formats.shape;

import dev.cutaway.internal.formats.input.Wording;
import dev.cutaway.internal.formats.yaml.Node;
import java.util.Map;

/**
 * A single value.
 *
 * @param what how a message asks for it, such as "a CSS selector"
 */
record ScalarShape(String what, Map<String, Object> schema, Conversion conversion) implements Shape {
    /** Gives the normal form, or throws the scalar's error. */
    interface Conversion {
        Object convert(Node.Scalar scalar, String name);
    }

    @Override
    public Object read(Node node, String name) {
        if (node instanceof Node.Scalar scalar) {
            return conversion.convert(scalar, name);
        }
        throw node.error("%s takes %s, not %s; if this is meant as text, put it in quotes"
                .formatted(name, what, node.describe()));
    }

    /** {@code #id} looks like part of a value, but after a space YAML drops it. A real comment starts with "# ", and closes no tag. */
    static void refuseLostText(Node.Scalar scalar, String name) {
        String comment = scalar.comment();
        boolean cutsMarkup = scalar.text().contains("<") && comment.contains("</");
        if (cutsMarkup || (comment.length() > 1 && !Character.isWhitespace(comment.charAt(1)))) {
            String whole = Wording.excerpt((scalar.text() + " " + comment).strip());
            throw scalar.error("YAML reads %s as a comment, so %s would lose it; quote the value: \"%s\""
                    .formatted(Wording.quote(comment), name, whole.replace("\"", "\\\"")));
        }
    }
}
