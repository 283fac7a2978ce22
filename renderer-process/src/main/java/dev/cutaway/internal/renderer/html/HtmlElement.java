package dev.cutaway.internal.renderer.html;

import dev.cutaway.internal.renderer.dom.Document;
import dev.cutaway.internal.renderer.dom.ElementState;
import dev.cutaway.internal.renderer.dom.QualifiedName;
import dev.cutaway.internal.renderer.dom.Text;
import dev.cutaway.internal.renderer.events.EventInit;
import dev.cutaway.internal.renderer.events.MouseState;
import dev.cutaway.internal.renderer.events.PointerEvent;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.Operation;
import dev.cutaway.internal.renderer.script.idl.Reflect;
import dev.cutaway.internal.renderer.script.idl.Setter;
import dev.cutaway.internal.renderer.script.idl.WebInterface;

/** The base of <a href="https://html.spec.whatwg.org/#htmlelement">HTML's elements</a>, and the class of those that need no other. */
@WebInterface("HTMLElement")
@Reflect(strings = "title lang dir accessKey", booleans = "hidden")
public class HtmlElement extends HtmlOrSvgElement {
    private boolean clicking;

    public HtmlElement(Document document, QualifiedName name) {
        super(document, name);
    }

    @Operation
    public final void click() {
        if (!clicking && !hasState(ElementState.DISABLED)) {
            clicking = true;
            try {
                dispatchEvent(new PointerEvent("click", EventInit.INPUT, MouseState.NONE, null));
            } finally {
                clicking = false;
            }
        }
    }

    @Getter
    final String innerText() {
        return isConnected() ? RenderedText.of(this) : text();
    }

    @Setter
    final void setInnerText(String text) {
        setText("");
        String[] lines = text.split("\r\n?|\n", -1);
        for (int i = 0; i < lines.length; i++) {
            if (i > 0) {
                appendChild(document().createElement(QualifiedName.html("br")));
            }
            if (!lines[i].isEmpty()) {
                appendChild(new Text(document(), lines[i]));
            }
        }
    }
}
