package dev.cutaway.internal.renderer.html.documents;

import dev.cutaway.internal.renderer.dom.Document;
import dev.cutaway.internal.renderer.scope.GlobalScope;
import dev.cutaway.internal.renderer.script.PlatformObject;
import dev.cutaway.internal.renderer.script.idl.Operation;
import dev.cutaway.internal.renderer.script.idl.WebInterface;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** Makes <a href="https://dom.spec.whatwg.org/#interface-domimplementation">documents</a> that no frame shows. */
@WebInterface("DOMImplementation")
final class DomImplementation extends PlatformObject {
    private final GlobalScope scope;

    DomImplementation(GlobalScope scope) {
        this.scope = scope;
    }

    @Operation
    Document createHTMLDocument(Optional<String> title) {
        Document document = HtmlDocuments.parse(scope, Url.ABOUT_BLANK, "<!DOCTYPE html>");
        title.ifPresent(text -> HtmlDocumentMembers.setTitle(document, text));
        return document;
    }

    /** The standard keeps this for old pages, and has it always say yes. */
    @Operation
    boolean hasFeature() {
        return true;
    }
}
