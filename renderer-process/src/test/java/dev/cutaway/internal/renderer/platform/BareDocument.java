package dev.cutaway.internal.renderer.platform;

import dev.cutaway.internal.renderer.bindings.graal.BareHost;
import dev.cutaway.internal.renderer.bindings.graal.GraalEngine;
import dev.cutaway.internal.renderer.bindings.idl.Exposure;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.html.PlainElements;
import dev.cutaway.internal.renderer.core.html.TableElements;
import dev.cutaway.internal.renderer.core.html.forms.HtmlFormElement;
import dev.cutaway.internal.renderer.core.html.forms.HtmlInputElement;
import dev.cutaway.internal.renderer.core.html.forms.HtmlOptionElement;
import dev.cutaway.internal.renderer.core.html.forms.HtmlSelectElement;
import dev.cutaway.internal.web.url.Url;

/** A document and a realm to script it, with no window behind them. */
final class BareDocument {
    private static final String HELPERS = """
            var root = document.appendChild(document.createElement('div'));
            var add = (parent, name, properties) =>
                parent.appendChild(Object.assign(document.createElement(name), properties));
            """;

    private final Document document =
            new Document(null, Url.parse("https://a.test/").orElseThrow(), "text/html", BareDocument::create);
    private final BareHost host;

    BareDocument(GraalEngine engine) {
        host = new BareHost(engine, Exposure.WINDOW);
        host.realm().global().define("document", document);
        host.run(HELPERS);
    }

    String run(String script) {
        return host.run(script);
    }

    long steps() {
        return document.steps();
    }

    private static Element create(Document document, QualifiedName name) {
        return switch (name.localName()) {
            case "table", "thead", "tbody", "tfoot", "tr", "td" -> TableElements.create(document, name);
            case "form" -> new HtmlFormElement(document, name);
            case "input" -> new HtmlInputElement(document, name, null);
            case "select" -> new HtmlSelectElement(document, name);
            case "option" -> new HtmlOptionElement(document, name);
            default -> PlainElements.create(document, name);
        };
    }
}
