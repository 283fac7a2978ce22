package dev.cutaway.internal.renderer.modules.media.encrypted;

import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;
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
