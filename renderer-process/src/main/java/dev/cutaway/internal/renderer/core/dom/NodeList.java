package dev.cutaway.internal.renderer.core.dom;

import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.List;
import java.util.function.Supplier;

/** A list of nodes, live or fixed. */
@WebInterface("NodeList")
public class NodeList extends PlatformObject implements ItemList {
    private final Supplier<List<? extends Node>> nodes;

    public NodeList(Supplier<List<? extends Node>> nodes) {
        this.nodes = nodes;
    }

    public static NodeList of(List<? extends Node> nodes) {
        return new NodeList(() -> nodes);
    }

    @Override
    public List<? extends Node> items() {
        return nodes.get();
    }
}
