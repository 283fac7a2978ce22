package dev.cutaway.internal.renderer.dom;

import dev.cutaway.internal.renderer.script.DomException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://dom.spec.whatwg.org/#mutation-algorithms">mutation algorithms</a>, without the checks that
 * scripts get. Hooks that may run script are called only while the tree is whole.
 */
public final class Mutations {
    private Mutations() {}

    /** Inserts a node, or a fragment's children, before that child or else at the end. */
    public static void insert(Node parent, Node node, @Nullable Node before) {
        List<Node> nodes = node instanceof DocumentFragment ? node.childList() : List.of(node);
        if (nodes.isEmpty()) {
            return;
        }
        nodes.forEach(Mutations::remove);
        if ((before != null && before.parent != parent)
                || nodes.stream()
                        .anyMatch(each -> each.parent != null || (each.first != null && each.contains(parent)))) {
            throw DomException.notFound("An unload handler moved the nodes while they were being inserted.");
        }
        Node previous = before == null ? parent.last : before.previous;
        List<Node> connected = new ArrayList<>();
        for (Node each : nodes) {
            adopt(each, parent.document);
            link(parent, each, before);
            if (parent.connected) {
                connected.addAll(setConnected(each, true));
            }
        }
        changed(new ChildrenChange(parent, nodes, List.of(), previous, before));
        for (Node each : connected) {
            if (each.connected) {
                each.didConnect();
            }
        }
    }

    /** Takes a node out of its parent, if it has one. */
    public static void remove(Node node) {
        Node parent = node.parent;
        if (parent != null && node.connected) {
            subtree(node).forEach(Node::willDisconnect);
        }
        if (parent == null || node.parent != parent) {
            return;
        }
        ChildrenChange change = new ChildrenChange(parent, List.of(), List.of(node), node.previous, node.next);
        join(parent, node.previous, node.next);
        node.parent = null;
        node.previous = null;
        node.next = null;
        List<Node> disconnected = node.connected ? setConnected(node, false) : List.of();
        changed(change);
        disconnected.forEach(Node::didDisconnect);
    }

    /** Replaces all children by the node, or by nothing. */
    public static void replaceAll(Node parent, @Nullable Node node) {
        if (node != null && !(parent instanceof Document)) {
            TreeRules.checkInsertion(parent, node, null, null);
        }
        parent.childList().forEach(Mutations::remove);
        if (node != null) {
            parent.appendChild(node);
        }
    }

    static void adopt(Node node, Document document) {
        if (node.document != document) {
            subtree(node).forEach(each -> each.document = document);
        }
    }

    private static void link(Node parent, Node node, @Nullable Node before) {
        node.parent = parent;
        join(parent, before == null ? parent.last : before.previous, node);
        join(parent, node, before);
    }

    /** Makes two children neighbours; null stands for the parent's edge. */
    private static void join(Node parent, @Nullable Node left, @Nullable Node right) {
        if (left == null) {
            parent.first = right;
        } else {
            left.next = right;
        }
        if (right == null) {
            parent.last = left;
        } else {
            right.previous = left;
        }
    }

    private static List<Node> setConnected(Node root, boolean connected) {
        List<Node> nodes = subtree(root);
        for (Node node : nodes) {
            node.connected = connected;
            if (node instanceof Element element) {
                element.document.ids().update(element, connected);
            }
        }
        return nodes;
    }

    private static List<Node> subtree(Node root) {
        List<Node> nodes = new ArrayList<>();
        for (Node node = root; node != null; node = node.following(root)) {
            nodes.add(node);
        }
        return nodes;
    }

    private static void changed(ChildrenChange change) {
        change.parent().document.didMutate(observer -> observer.childrenChanged(change));
        change.parent().childrenChanged();
    }
}
