package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.events.Activation;
import dev.cutaway.internal.renderer.core.events.MouseEvent;
import java.util.Optional;

/** Any SVG element. It is in the tree, hears events and may be a link, but draws nothing. */
@WebInterface("SVGElement")
public final class SvgElement extends HtmlOrSvgElement {
    public SvgElement(Document document, QualifiedName name) {
        super(document, name);
    }

    @Override
    protected void didConnect() {
        if (localName().equals("script") && document().hasWindow()) {
            document().scope().notSimulated("a script inside <svg>");
        }
        if (localName().equals("svg") && document().hasWindow()) {
            document().scope().notSimulated("<svg>, which takes its room but is not drawn");
        }
    }

    // https://svgwg.org/svg2-draft/linking.html#Links
    @Override
    protected Optional<Activation> beginActivation(MouseEvent click) {
        return attribute("href")
                .or(() -> attribute("xlink:href"))
                .filter(unused -> localName().equals("a"))
                .map(href -> () -> follow(href));
    }

    private void follow(String href) {
        DocumentClient.of(document())
                .ifPresent(host -> document()
                        .resolve(href)
                        .ifPresent(url -> host.navigate(new ElementNavigation(
                                url,
                                ElementNavigation.Cause.LINK,
                                this,
                                attribute("target").orElse(""),
                                Subresources.rel(this),
                                Subresources.referrerPolicy(this),
                                attribute("download"),
                                Optional.empty(),
                                Optional.empty(),
                                () -> false))));
    }
}
