package dev.cutaway.internal.renderer.core.dom;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.web.text.Ascii;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An element's or attribute's name. A missing namespace or prefix is "". */
public record QualifiedName(String namespace, String prefix, String localName) {
    public static QualifiedName html(String localName) {
        return new QualifiedName(Namespace.HTML, "", localName);
    }

    public static QualifiedName plain(String localName) {
        return new QualifiedName(Namespace.NONE, "", localName);
    }

    static QualifiedName parse(@Nullable String namespace, String name) {
        int colon = validate(name).indexOf(':');
        return new QualifiedName(
                Objects.requireNonNullElse(namespace, Namespace.NONE),
                name.substring(0, Math.max(colon, 0)),
                name.substring(colon + 1));
    }

    // https://dom.spec.whatwg.org/#valid-attribute-local-name
    static String validate(String name) {
        if (name.isEmpty() || !Ascii.all(name, c -> !Ascii.isWhitespace(c) && "\0/=>".indexOf(c) < 0)) {
            throw new DomException("InvalidCharacterError", "'" + name + "' is not a valid name.");
        }
        return name;
    }

    static @Nullable String orNull(String part) {
        return part.isEmpty() ? null : part;
    }

    @Override
    public String toString() {
        return prefix.isEmpty() ? localName : prefix + ":" + localName;
    }
}
