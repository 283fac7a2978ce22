package dev.cutaway.internal.renderer.media.encrypted;

import dev.cutaway.internal.renderer.events.Event;
import dev.cutaway.internal.renderer.script.JsObject;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.WebInterface;
import java.util.Optional;

/** Tells the page that a clip is encrypted. Of a clip that it may not read, it learns no more than that. */
@WebInterface("MediaEncryptedEvent")
public final class MediaEncryptedEvent extends Event {
    private final Optional<JsObject> initData;

    public MediaEncryptedEvent(Optional<JsObject> initData) {
        super("encrypted");
        this.initData = initData;
    }

    @Getter
    String initDataType() {
        return initData.isPresent() ? "cenc" : "";
    }

    @Getter
    Optional<JsObject> initData() {
        return initData;
    }
}
