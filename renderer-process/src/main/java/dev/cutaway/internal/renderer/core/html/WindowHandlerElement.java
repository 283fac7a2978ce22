package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A body or a frameset, some of whose event handlers are really its window's. */
abstract class WindowHandlerElement extends HtmlElement {
    WindowHandlerElement(Document document, QualifiedName name) {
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
