package dev.cutaway.internal.renderer.html;

import dev.cutaway.internal.renderer.dom.Document;
import dev.cutaway.internal.renderer.dom.QualifiedName;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.Operation;
import dev.cutaway.internal.renderer.script.idl.Reflect;
import dev.cutaway.internal.renderer.script.idl.Setter;
import dev.cutaway.internal.renderer.script.idl.WebInterface;
import java.util.Optional;

/** A <a href="https://html.spec.whatwg.org/#the-dialog-element">dialog box</a> within the page. */
@WebInterface("HTMLDialogElement")
@Reflect(booleans = "open")
public final class HtmlDialogElement extends HtmlElement {
    private String returnValue = "";

    public HtmlDialogElement(Document document, QualifiedName name) {
        super(document, name);
    }

    @Getter
    String returnValue() {
        return returnValue;
    }

    @Setter
    void setReturnValue(String value) {
        returnValue = value;
    }

    @Operation
    void show() {
        setAttribute("open", "");
    }

    @Operation
    void showModal() {
        document().scope().notSimulated("a modal dialog, which here leaves the page behind it usable");
        show();
    }

    @Operation
    public void close(Optional<String> result) {
        if (has("open")) {
            removeAttribute("open");
            result.ifPresent(this::setReturnValue);
            document().scope().post(() -> fire("close"));
        }
    }
}
