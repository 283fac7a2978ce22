package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.core.events.GlobalEventHandlers;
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
