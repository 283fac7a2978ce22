package dev.cutaway.internal.renderer.core.dom;

import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import org.jspecify.annotations.Nullable;

/** What <a href="https://dom.spec.whatwg.org/#interface-childnode">nodes with a parent</a> can do. */
public interface ChildNode {
    private Node self() {
        return (Node) this;
    }

    @Getter
    default @Nullable Element previousElementSibling() {
        return Siblings.elementBackFrom(self().previous);
    }

    @Getter
    default @Nullable Element nextElementSibling() {
        return Siblings.elementFrom(self().next);
    }

    @Operation
    default void remove() {
        Mutations.remove(self());
    }

    @Operation
    default void before(JsValue... nodes) {
        Node parent = self().parent;
        if (parent != null) {
            Node anchor = Siblings.firstStaying(self().previous, node -> node.previous, nodes);
            Node gathered = Siblings.gather(self().document, nodes);
            parent.insertBefore(gathered, anchor == null ? parent.first : anchor.next);
        }
    }

    @Operation
    default void after(JsValue... nodes) {
        Node parent = self().parent;
        if (parent != null) {
            Node anchor = Siblings.firstStaying(self().next, node -> node.next, nodes);
            parent.insertBefore(Siblings.gather(self().document, nodes), anchor);
        }
    }

    @Operation
    default void replaceWith(JsValue... nodes) {
        Node parent = self().parent;
        if (parent != null) {
            Node anchor = Siblings.firstStaying(self().next, node -> node.next, nodes);
            Node gathered = Siblings.gather(self().document, nodes);
            if (self().parent == parent) {
                parent.replaceChild(gathered, self());
            } else {
                parent.insertBefore(gathered, anchor);
            }
        }
    }
}
