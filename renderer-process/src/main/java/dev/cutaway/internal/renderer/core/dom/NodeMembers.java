package dev.cutaway.internal.renderer.core.dom;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The members of {@code Node} that only scripts use. */
@PartialInterface(Node.class)
final class NodeMembers {
    private static final Query<Node> CHILD_NODES = Query.children("childNodes", Node.class);

    private NodeMembers() {}

    @Getter
    static NodeList childNodes(Node node) {
        return node.supplements().get(NodeList.class, () -> new NodeList(() -> node.live(CHILD_NODES)));
    }

    @Operation
    static boolean hasChildNodes(Node node) {
        return node.first != null;
    }

    @Getter
    static String baseURI(Node node) {
        return node.document.baseUrl().href();
    }

    @Getter
    static @Nullable String nodeValue(Node node) {
        return node instanceof CharacterData || node instanceof Attr ? node.text() : null;
    }

    @Setter
    static void setNodeValue(Node node, @Nullable String value) {
        if (nodeValue(node) != null) {
            setTextContent(node, value);
        }
    }

    @Getter
    static @Nullable String textContent(Node node) {
        return hasText(node) ? node.text() : null;
    }

    @Setter
    static void setTextContent(Node node, @Nullable String text) {
        if (hasText(node)) {
            node.setText(Objects.requireNonNullElse(text, ""));
        }
    }

    private static boolean hasText(Node node) {
        return !(node instanceof Document || node instanceof DocumentType);
    }

    @Operation
    static Node cloneNode(Node node, Optional<Boolean> deep) {
        return node.cloneFor(node.document, deep.orElse(false));
    }

    @Operation
    static void normalize(Node node) {
        for (Text text : node.descendants(Text.class).toList()) {
            if (text.previous instanceof Text before) {
                before.appendData(text.data());
                Mutations.remove(text);
            } else if (text.data().isEmpty()) {
                Mutations.remove(text);
            }
        }
    }

    @Operation
    static boolean isSameNode(Node node, @Nullable Node other) {
        return node == other;
    }

    @Operation
    static boolean isEqualNode(Node node, @Nullable Node other) {
        return other != null && contents(node).equals(contents(other));
    }

    private static List<Object> contents(Node node) {
        List<Object> contents =
                new ArrayList<>(List.of(node.nodeType(), node.nodeName(), String.valueOf(nodeValue(node))));
        if (node instanceof Element element) {
            contents.add(element.attributeList().stream()
                    .map(attr -> attr.name() + "=" + attr.value())
                    .sorted()
                    .toList());
        }
        node.childList().forEach(child -> contents.add(contents(child)));
        return contents;
    }

    // https://dom.spec.whatwg.org/#dom-node-comparedocumentposition
    @Operation
    static int compareDocumentPosition(Node node, Node other) {
        if (node == other) {
            return 0;
        }
        if (node.root() != other.root()) {
            return Node.DOCUMENT_POSITION_DISCONNECTED
                    | Node.DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC
                    | Node.DOCUMENT_POSITION_FOLLOWING;
        }
        if (other.contains(node)) {
            return Node.DOCUMENT_POSITION_CONTAINS | Node.DOCUMENT_POSITION_PRECEDING;
        }
        if (node.contains(other)) {
            return Node.DOCUMENT_POSITION_CONTAINED_BY | Node.DOCUMENT_POSITION_FOLLOWING;
        }
        return TreeOrder.compare(node, other) < 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
    }
}
