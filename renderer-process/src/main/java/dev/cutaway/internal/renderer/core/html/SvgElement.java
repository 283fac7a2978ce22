package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Attr;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.events.Activation;
import dev.cutaway.internal.renderer.core.events.MouseEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Any SVG element. What it draws is up to the rendering floor, and a module has its subclasses. */
@WebInterface("SVGElement")
public class SvgElement extends HtmlOrSvgElement {
    private static final Set<String> NOT_SIMULATED = Set.of("set", "foreignObject");
    private static final Set<String> NOT_DRAWN =
            Set.of("animate", "animateMotion", "animateTransform", "filter", "mask", "pattern", "textPath");

    public SvgElement(Document document, QualifiedName name) {
        super(document, name);
    }

    public static Optional<String> href(Element element) {
        return element.attribute("href")
                .or(() -> element.attributeList().stream()
                        .filter(each -> each.name().matches("(.*:)?href"))
                        .map(Attr::value)
                        .findFirst());
    }

    /** Its SVG ancestors, from the outermost down, and then itself. */
    public final List<Element> pathFromOutermost() {
        Deque<Element> path = new ArrayDeque<>();
        for (Element each = this; each instanceof SvgElement; each = each.parentElement()) {
            path.push(each);
        }
        return List.copyOf(path);
    }

    @Override
    protected void didConnect() {
        if (NOT_SIMULATED.contains(localName()) && document().hasWindow()) {
            document().scope().notSimulated("<" + localName() + "> in SVG");
        } else if (NOT_DRAWN.contains(localName()) && document().hasWindow()) {
            document().scope().notDrawn("<" + localName() + "> in SVG");
        }
    }

    // https://svgwg.org/svg2-draft/linking.html#Links
    @Override
    protected Optional<Activation> beginActivation(MouseEvent click) {
        return href(this).filter(unused -> localName().equals("a")).map(href -> () -> follow(href, click));
    }

    @Override
    protected boolean isLink() {
        return localName().equals("a") && href(this).isPresent();
    }

    private void follow(String href, MouseEvent click) {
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
                                () -> false,
                                click.tabChoice()))));
    }
}
