package dev.cutaway.internal.renderer.html.forms;

import dev.cutaway.internal.renderer.dom.Document;
import dev.cutaway.internal.renderer.dom.Node;
import dev.cutaway.internal.renderer.dom.QualifiedName;
import dev.cutaway.internal.renderer.events.Activation;
import dev.cutaway.internal.renderer.events.MouseEvent;
import dev.cutaway.internal.renderer.html.HtmlElement;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.Reflect;
import dev.cutaway.internal.renderer.script.idl.WebInterface;
import java.util.Optional;

/** A <a href="https://html.spec.whatwg.org/#the-label-element">caption</a> that passes its clicks on to its control. */
@WebInterface("HTMLLabelElement")
@Reflect(strings = "htmlFor=for")
public final class HtmlLabelElement extends HtmlElement {
    public HtmlLabelElement(Document document, QualifiedName name) {
        super(document, name);
    }

    @Getter
    Optional<FormControl> control() {
        return attribute("for")
                .map(id -> document()
                        .getElementById(id)
                        .filter(FormControl.class::isInstance)
                        .map(FormControl.class::cast))
                .orElseGet(() -> descendants(FormControl.class).findFirst());
    }

    @Override
    protected Optional<Activation> beginActivation(MouseEvent click) {
        return control()
                .filter(control -> !(click.target() instanceof Node target && control.contains(target)))
                .map(control -> () -> {
                    control.focus();
                    control.click();
                });
    }
}
