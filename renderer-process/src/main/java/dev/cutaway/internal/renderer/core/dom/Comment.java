package dev.cutaway.internal.renderer.core.dom;

import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.Optional;

/** A comment. */
@WebInterface("Comment")
public final class Comment extends CharacterData {
    public Comment(Document document, String data) {
        super(document, data);
    }

    @Constructor
    static Comment create(@Current DocumentScope window, Optional<String> data) {
        return new Comment(window.document(), data.orElse(""));
    }

    @Override
    public int nodeType() {
        return COMMENT_NODE;
    }

    @Override
    public String nodeName() {
        return "#comment";
    }

    @Override
    Node copy(Document owner) {
        return new Comment(owner, data());
    }
}
