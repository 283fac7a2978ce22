package dev.cutaway.internal.renderer.core.dom;

import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Constant;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Steps through a subtree in <a href="https://dom.spec.whatwg.org/#interface-treewalker">tree order</a>, past what a filter leaves out. */
@WebInterface("TreeWalker")
final class TreeWalker extends PlatformObject {
    private final Node root;
    private final int whatToShow;
    private final Optional<JsObject> filter;
    private Node current;

    private TreeWalker(Node root, int whatToShow, Optional<JsObject> filter) {
        this.root = root;
        this.whatToShow = whatToShow;
        this.filter = filter;
        current = root;
    }

    @Getter
    Node root() {
        return root;
    }

    @Getter
    Node currentNode() {
        return current;
    }

    @Setter
    void setCurrentNode(Node node) {
        current = node;
    }

    @Operation
    @Nullable
    Node nextNode() {
        Node node = current.following(root);
        while (node != null) {
            int verdict = judge(node);
            if (verdict == NodeFilter.FILTER_ACCEPT) {
                current = node;
                return node;
            }
            node = verdict == NodeFilter.FILTER_REJECT ? node.followingSubtree(root) : node.following(root);
        }
        return null;
    }

    private int judge(Node node) {
        if ((whatToShow & (1 << (node.nodeType() - 1))) == 0) {
            return NodeFilter.FILTER_SKIP;
        }
        return filter.map(each -> Conversions.toInt(
                        each.isCallable() ? each.call(JsNullish.UNDEFINED, node) : each.invoke("acceptNode", node)))
                .orElse(NodeFilter.FILTER_ACCEPT);
    }

    @WebInterface("NodeFilter")
    static final class NodeFilter extends PlatformObject {
        @Constant
        static final int FILTER_ACCEPT = 1;

        @Constant
        static final int FILTER_REJECT = 2;

        @Constant
        static final int FILTER_SKIP = 3;

        @Constant
        static final long SHOW_ALL = 0xFFFF_FFFFL;

        @Constant
        static final int SHOW_ELEMENT = 0x1;

        @Constant
        static final int SHOW_TEXT = 0x4;

        @Constant
        static final int SHOW_COMMENT = 0x80;

        private NodeFilter() {}
    }

    @PartialInterface(Document.class)
    static final class OnDocument {
        private OnDocument() {}

        @Operation
        static TreeWalker createTreeWalker(
                Document document, Node root, Optional<Integer> whatToShow, Optional<JsValue> filter) {
            return new TreeWalker(
                    root,
                    whatToShow.orElse((int) NodeFilter.SHOW_ALL),
                    filter.filter(value -> !value.isNullish()).map(Conversions::toObject));
        }
    }
}
