package dev.cutaway.internal.renderer.modules.serviceworker.scope;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.modules.push.PushMessageData;
import java.util.Optional;

/** https://w3c.github.io/push-api/#pushevent-interface */
@WebInterface("PushEvent")
public final class PushEvent extends ExtendableEvent {
    private final Optional<PushMessageData> data;

    PushEvent(Optional<byte[]> content) {
        super("push", EventInit.PLAIN);
        data = content.map(PushMessageData::new);
    }

    @Constructor
    PushEvent(String type, Dictionary init) {
        super(type, init);
        data = init.value("data")
                .filter(given -> !given.isNullish())
                .map(given -> Conversions.isBufferSource(given)
                        ? Conversions.toBytes(given)
                        : given.toText().getBytes(UTF_8))
                .map(PushMessageData::new);
    }

    @Getter
    Optional<PushMessageData> data() {
        return data;
    }
}
