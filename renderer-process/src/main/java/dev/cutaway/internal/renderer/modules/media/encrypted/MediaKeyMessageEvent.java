package dev.cutaway.internal.renderer.modules.media.encrypted;

import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;

/** The CDM's request, which the page takes to the licence server. */
@WebInterface("MediaKeyMessageEvent")
final class MediaKeyMessageEvent extends Event {
    private final String messageType;
    private final JsObject message;

    MediaKeyMessageEvent(String messageType, JsObject message) {
        super("message");
        this.messageType = messageType;
        this.message = message;
    }

    @Constructor
    MediaKeyMessageEvent(String type, Dictionary init) {
        super(type, init);
        this.messageType = init.string("messageType").orElseThrow();
        this.message = Conversions.toObject(init.value("message").orElseThrow());
    }

    @Getter
    String messageType() {
        return messageType;
    }

    @Getter
    JsObject message() {
        return message;
    }
}
