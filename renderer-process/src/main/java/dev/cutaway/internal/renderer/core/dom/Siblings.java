package dev.cutaway.internal.renderer.core.dom;

import dev.cutaway.internal.renderer.bindings.JsValue;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks along siblings, and the other steps that {@link ParentNode} and {@link ChildNode} share. */
public final class Siblings {
    /** A node's children that are elements. */
    public static final Query<Element> ELEMENTS = Query.children("children", Element.class);

    private Siblings() {}

    public static @Nullable Element elementFrom(@Nullable Node start) {
        return (Element) find(start, node -> node.next, Element.class::isInstance);
    }

    public static @Nullable Element elementBackFrom(@Nullable Node start) {
        return (Element) find(start, node -> node.previous, Element.class::isInstance);
    }

    /** The first sibling in a direction that is not among those about to move. */
    static @Nullable Node firstStaying(@Nullable Node start, Function<Node, @Nullable Node> step, JsValue[] moving) {
        Set<Node> nodes = Stream.of(moving)
                .flatMap(value -> value.unwrap(Node.class).stream())
                .collect(Collectors.toSet());
        return find(start, step, node -> !nodes.contains(node));
    }

    private static @Nullable Node find(
            @Nullable Node start, Function<Node, @Nullable Node> step, Predicate<Node> test) {
        for (Node node = start; node != null; node = step.apply(node)) {
            node.document.steps++;
            if (test.test(node)) {
                return node;
            }
        }
        return null;
    }

    // https://dom.spec.whatwg.org/#convert-nodes-into-a-node
    static Node gather(Document document, JsValue[] values) {
        List<Node> nodes = Stream.of(values)
                .map(value -> value.unwrap(Node.class).orElseGet(() -> new Text(document, value.toText())))
                .toList();
        if (nodes.size() == 1) {
            return nodes.get(0);
        }
        DocumentFragment fragment = new DocumentFragment(document);
        nodes.forEach(fragment::appendChild);
        return fragment;
    }
}
