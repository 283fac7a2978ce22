package dev.cutaway.internal.renderer.core.html.documents;

import dev.cutaway.internal.renderer.bindings.NamedProperties;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.DocumentScope;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.html.NamedAccess;
import dev.cutaway.internal.renderer.core.html.parser.DocumentParser;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.mime.MimeType;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** Makes empty documents, which a {@code DocumentParser} then fills. */
public final class HtmlDocuments {
    private HtmlDocuments() {}

    /** The document of a window. */
    public static Document create(GlobalScope window, Url url, MimeType type, ModuleElements modules) {
        Document document = new HtmlDocument(window, url, type, new HtmlElements(modules));
        document.setHasWindow(true);
        return document;
    }

    /** Makes it a frame's initial {@code about:blank}, which is complete at once and fires no event. */
    public static void fillEmpty(Document document) {
        document.setQuirksMode(true);
        Node html = document.appendChild(document.createElement(QualifiedName.html("html")));
        html.appendChild(document.createElement(QualifiedName.html("head")));
        html.appendChild(document.createElement(QualifiedName.html("body")));
    }

    /** A document that no frame shows. */
    public static Document parse(GlobalScope creator, Url url, String markup) {
        HtmlDocument shown = (HtmlDocument) ((DocumentScope) creator).document();
        Document document = new HtmlDocument(creator, url, MimeType.HTML, shown.htmlElements);
        DocumentParser parser = DocumentParser.start(document, MimeType.HTML);
        parser.append(markup);
        parser.finish();
        return document;
    }

    /** Browsers still show this name for a document of HTML. */
    @WebInterface("HTMLDocument")
    static final class HtmlDocument extends Document implements NamedProperties {
        private final HtmlElements htmlElements;

        HtmlDocument(GlobalScope scope, Url url, MimeType type, HtmlElements htmlElements) {
            super(scope, url, type.essence(), htmlElements);
            this.htmlElements = htmlElements;
        }

        @Override
        public Optional<?> namedProperty(String name) {
            return NamedAccess.byName(this, name);
        }
    }
}
