package dev.cutaway.internal.renderer.core.dom;

import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What <a href="https://dom.spec.whatwg.org/#dom-domimplementation-createdocument">createDocument</a> makes. */
@WebInterface("XMLDocument")
public final class XmlDocument extends Document {
    private XmlDocument(GlobalScope scope, String contentType) {
        super(scope, contentType);
    }

    /** It has no root element if the name is empty. */
    public static XmlDocument create(
            GlobalScope scope, @Nullable String namespace, String rootName, Optional<DocumentType> doctype) {
        XmlDocument document = new XmlDocument(scope, contentTypeFor(namespace));
        Optional<Element> root = Optional.of(rootName)
                .filter(name -> !name.isEmpty())
                .map(name -> document.createElement(QualifiedName.parse(namespace, name)));
        doctype.ifPresent(document::appendChild);
        root.ifPresent(document::appendChild);
        return document;
    }

    private static String contentTypeFor(@Nullable String namespace) {
        if (Namespace.HTML.equals(namespace)) {
            return "application/xhtml+xml";
        }
        return Namespace.SVG.equals(namespace) ? "image/svg+xml" : "application/xml";
    }
}
