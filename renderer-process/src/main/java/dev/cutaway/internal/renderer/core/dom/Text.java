package dev.cutaway.internal.renderer.core.dom;

import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.Optional;

/** A run of text. */
@WebInterface("Text")
public final class Text extends CharacterData {
    public Text(Document document, String data) {
        super(document, data);
    }

    @Constructor
    static Text create(@Current DocumentScope window, Optional<String> data) {
        return new Text(window.document(), data.orElse(""));
    }

    @Operation
    Text splitText(int offset) {
        Text tail = new Text(document, substringData(offset, -1));
        if (parent != null) {
            Mutations.insert(parent, tail, next);
        }
        deleteData(offset, -1);
        return tail;
    }

    @Override
    public int nodeType() {
        return TEXT_NODE;
    }

    @Override
    public String nodeName() {
        return "#text";
    }

    @Override
    Node copy(Document owner) {
        return new Text(owner, data());
    }
}
