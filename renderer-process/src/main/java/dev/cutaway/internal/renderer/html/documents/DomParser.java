package dev.cutaway.internal.renderer.html.documents;

import dev.cutaway.internal.renderer.dom.Document;
import dev.cutaway.internal.renderer.scope.GlobalScope;
import dev.cutaway.internal.renderer.script.JsError;
import dev.cutaway.internal.renderer.script.PlatformObject;
import dev.cutaway.internal.renderer.script.idl.Constructor;
import dev.cutaway.internal.renderer.script.idl.Current;
import dev.cutaway.internal.renderer.script.idl.Operation;
import dev.cutaway.internal.renderer.script.idl.WebInterface;

/** <a href="https://html.spec.whatwg.org/#the-domparser-interface">Parses</a> HTML into a document that no frame shows. */
@WebInterface("DOMParser")
final class DomParser extends PlatformObject {
    private final GlobalScope scope;

    @Constructor
    DomParser(@Current GlobalScope scope) {
        this.scope = scope;
    }

    @Operation
    Document parseFromString(String markup, String type) {
        if (type.equals("text/html")) {
            return HtmlDocuments.parse(scope, scope.url(), markup);
        }
        if (type.endsWith("xml")) {
            scope.notSimulated("DOMParser for " + type);
        }
        throw JsError.type("The provided value '" + type + "' is not a type that can be parsed.");
    }
}
