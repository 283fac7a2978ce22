package dev.cutaway.internal.renderer.modules.media.encrypted;

import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;
import java.util.Optional;

/** Tells the page that a clip is encrypted. Of a clip that it may not read, it learns no more than that. */
@WebInterface("MediaEncryptedEvent")
public final class MediaEncryptedEvent extends Event {
    private final String initDataType;
    private final Optional<JsObject> initData;

    public MediaEncryptedEvent(Optional<JsObject> initData) {
        super("encrypted");
        this.initDataType = initData.isPresent() ? "cenc" : "";
        this.initData = initData;
    }

    @Constructor
    MediaEncryptedEvent(String type, Dictionary init) {
        super(type, init);
        this.initDataType = init.string("initDataType").orElse("");
        this.initData =
                init.value("initData").filter(value -> !value.isNullish()).map(Conversions::toObject);
    }

    @Getter
    String initDataType() {
        return initDataType;
    }

    @Getter
    Optional<JsObject> initData() {
        return initData;
    }
}
