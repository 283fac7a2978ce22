package dev.cutaway.formats;

import dev.cutaway.internal.formats.shape.Schemas;
import dev.cutaway.internal.formats.shape.Shape;
import dev.cutaway.internal.formats.yaml.Node;
import java.util.Map;

/** A scenario's {@code steps}. */
final class StepListShape implements Shape {
    private static final int MAX_STEPS = 100_000;

    private final Shape step = new StepShape();

    @Override
    public Object read(Node node, String name) {
        if (!(node instanceof Node.Sequence list)) {
            throw node.error("%s takes a list, not %s; start each step with `- `, as in `- open: https://a.test/`"
                    .formatted(name, node.describe()));
        }
        if (list.items().size() > MAX_STEPS) {
            throw list.items().get(MAX_STEPS).error("more than the limit of %d steps".formatted(MAX_STEPS));
        }
        return list.items().stream().map(item -> step.read(item, "a step")).toList();
    }

    @Override
    public Map<String, Object> schema() {
        return Schemas.of("type", "array", "maxItems", MAX_STEPS, "items", step.schema());
    }
}
