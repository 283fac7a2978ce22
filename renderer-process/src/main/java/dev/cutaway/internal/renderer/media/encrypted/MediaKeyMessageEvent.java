package dev.cutaway.internal.renderer.media.encrypted;

import dev.cutaway.internal.renderer.events.Event;
import dev.cutaway.internal.renderer.script.JsObject;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.WebInterface;

/** The CDM's request, which the page takes to the licence server. */
@WebInterface(value = "MediaKeyMessageEvent", secure = true)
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
