package dev.cutaway.internal.renderer.bindings;

import org.jspecify.annotations.Nullable;

/** What the generated {@code on…} attributes read and write. */
public interface EventHandlerOwner {
    @Nullable
    JsObject eventHandler(String type);

    void setEventHandler(String type, @Nullable JsObject handler);
}
