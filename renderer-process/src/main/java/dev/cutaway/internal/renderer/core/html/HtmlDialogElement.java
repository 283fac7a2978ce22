package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import java.util.Optional;

/** A <a href="https://html.spec.whatwg.org/#the-dialog-element">dialog box</a> within the page. */
@WebInterface("HTMLDialogElement")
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
