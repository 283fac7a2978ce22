package dev.cutaway.internal.renderer.bindings.members;

import dev.cutaway.internal.renderer.bindings.EventHandlerOwner;
import dev.cutaway.internal.renderer.bindings.JsObject;
import org.jspecify.annotations.Nullable;

/** An {@code on…} attribute. */
public record HandlerAttribute(String eventType) implements Invoker {
    @Override
    public @Nullable Object invoke(int member, Call call) {
        EventHandlerOwner owner = (EventHandlerOwner) call.self();
        if (member == GET) {
            return owner.eventHandler(eventType);
        }
        owner.setEventHandler(eventType, call.argument(0) instanceof JsObject handler ? handler : null);
        return null;
    }
}
