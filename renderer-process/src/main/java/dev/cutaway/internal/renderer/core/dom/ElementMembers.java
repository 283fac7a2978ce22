package dev.cutaway.internal.renderer.core.dom;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.web.text.Ascii;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The members of {@code Element} that only scripts use. */
@PartialInterface(Element.class)
public final class ElementMembers {
    private ElementMembers() {}

    @Getter
    static @Nullable String namespaceURI(Element element) {
        return QualifiedName.orNull(element.qualifiedName().namespace());
    }

    @Getter
    static @Nullable String prefix(Element element) {
        return QualifiedName.orNull(element.qualifiedName().prefix());
    }

    @Getter
    static DomTokenList classList(Element element) {
        return DomTokenList.of(element, "class");
    }

    @Getter
    static NamedNodeMap attributes(Element element) {
        return element.supplements().get(NamedNodeMap.class, () -> new NamedNodeMap(element));
    }

    @Operation
    static boolean hasAttributes(Element element) {
        return !element.attributeList().isEmpty();
    }

    @Operation
    static List<String> getAttributeNames(Element element) {
        return element.attributeList().stream().map(Attr::name).toList();
    }

    @Operation
    static Optional<Attr> getAttributeNode(Element element, String name) {
        return element.attributeNode(fold(element, name));
    }

    @Operation
    static Optional<String> getAttribute(Element element, String name) {
        return element.attribute(fold(element, name));
    }

    @Operation
    static boolean hasAttribute(Element element, String name) {
        return element.has(fold(element, name));
    }

    @Operation
    static void setAttribute(Element element, String name, String value) {
        element.setAttribute(fold(element, QualifiedName.validate(name)), value);
    }

    @Operation
    static void removeAttribute(Element element, String name) {
        element.removeAttribute(fold(element, name));
    }

    @Operation
    static boolean toggleAttribute(Element element, String name, Optional<Boolean> force) {
        boolean wanted = force.orElse(!hasAttribute(element, name));
        if (!wanted) {
            removeAttribute(element, name);
        } else if (!hasAttribute(element, name)) {
            setAttribute(element, name, "");
        }
        return wanted;
    }

    @Operation
    static Optional<String> getAttributeNS(Element element, @Nullable String namespace, String localName) {
        return find(element, namespace, localName).map(Attr::value);
    }

    @Operation
    static boolean hasAttributeNS(Element element, @Nullable String namespace, String localName) {
        return find(element, namespace, localName).isPresent();
    }

    @Operation
    static void setAttributeNS(Element element, @Nullable String namespace, String name, String value) {
        element.setAttribute(QualifiedName.parse(namespace, name), value);
    }

    @Operation
    static void removeAttributeNS(Element element, @Nullable String namespace, String localName) {
        find(element, namespace, localName).ifPresent(attribute -> element.removeAttribute(attribute.name()));
    }

    @Operation
    static @Nullable Element insertAdjacentElement(Element element, String where, Element other) {
        return insertAdjacent(element, where, other) ? other : null;
    }

    @Operation
    static void insertAdjacentText(Element element, String where, String text) {
        insertAdjacent(element, where, new Text(element.document, text));
    }

    /** Inserts beside or inside the element; false if that needs a parent and there is none. */
    public static boolean insertAdjacent(Element element, String where, Node node) {
        String place = Ascii.lower(where);
        switch (place) {
            case "afterbegin" -> element.insertBefore(node, element.first);
            case "beforeend" -> element.appendChild(node);
            case "beforebegin", "afterend" -> {
                if (element.parent == null) {
                    return false;
                }
                element.parent.insertBefore(node, place.equals("afterend") ? element.next : element);
            }
            default ->
                throw DomException.syntax(
                        "'" + where + "' is not one of 'beforeBegin', 'afterBegin', 'beforeEnd', or 'afterEnd'.");
        }
        return true;
    }

    private static Optional<Attr> find(Element element, @Nullable String namespace, String localName) {
        return element.attributeList().stream()
                .filter(attribute -> attribute.localName().equals(localName)
                        && attribute.qualifiedName().namespace().equals(Objects.requireNonNullElse(namespace, "")))
                .findFirst();
    }

    private static String fold(Element element, String name) {
        return element.isHtml() ? Ascii.lower(name) : name;
    }
}
