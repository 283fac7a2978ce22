package dev.cutaway.internal.renderer.core.dom;

import dev.cutaway.internal.renderer.bindings.NamedProperties;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.List;
import java.util.Optional;

/** An element's attributes, as {@code element.attributes} shows them. */
@WebInterface("NamedNodeMap")
final class NamedNodeMap extends PlatformObject implements ItemList, NamedProperties {
    private final Element element;

    NamedNodeMap(Element element) {
        this.element = element;
    }

    @Override
    public List<Attr> items() {
        return element.attributeList();
    }

    @Override
    @Operation("getNamedItem")
    public Optional<Attr> namedProperty(String name) {
        return ElementMembers.getAttributeNode(element, name);
    }
}
