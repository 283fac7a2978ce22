package dev.cutaway.internal.renderer.modules.media.encrypted;

import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;

/** The CDM's request, which the page takes to the licence server. */
@WebInterface("MediaKeyMessageEvent")
final class MediaKeyMessageEvent extends Event {
    private final JsObject message;

    MediaKeyMessageEvent(JsObject message) {
        super("message");
        this.message = message;
    }

    @Getter
    String messageType() {
        return "license-request";
    }

    @Getter
    JsObject message() {
        return message;
    }
}
