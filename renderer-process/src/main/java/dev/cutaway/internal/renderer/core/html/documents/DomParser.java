package dev.cutaway.internal.renderer.core.html.documents;

import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;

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
