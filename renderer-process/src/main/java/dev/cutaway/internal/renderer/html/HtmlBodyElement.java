package dev.cutaway.internal.renderer.html;

import dev.cutaway.internal.renderer.dom.Document;
import dev.cutaway.internal.renderer.dom.QualifiedName;
import dev.cutaway.internal.renderer.events.EventTarget;
import dev.cutaway.internal.renderer.events.GlobalEventHandlers;
import dev.cutaway.internal.renderer.script.JsObject;
import dev.cutaway.internal.renderer.script.idl.WebInterface;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The body, some of whose event handlers are really its window's. */
@WebInterface(value = "HTMLBodyElement", handlers = GlobalEventHandlers.WINDOW_TYPES)
public final class HtmlBodyElement extends HtmlElement {
    public HtmlBodyElement(Document document, QualifiedName name) {
        super(document, name);
    }

    private boolean forwards(String type) {
        return HandlerAttributes.belongsToWindow(type) && document().hasWindow();
    }

    @Override
    protected Optional<EventTarget> handlerTarget(String type) {
        return forwards(type) ? Optional.of(document().scope()) : super.handlerTarget(type);
    }

    @Override
    public @Nullable JsObject eventHandler(String type) {
        return forwards(type) ? document().scope().eventHandler(type) : super.eventHandler(type);
    }

    @Override
    public void setEventHandler(String type, @Nullable JsObject handler) {
        if (forwards(type)) {
            document().scope().setEventHandler(type, handler);
        } else {
            super.setEventHandler(type, handler);
        }
    }
}
