package dev.cutaway.internal.renderer.modules.media.encrypted;

import dev.cutaway.internal.protocol.media.KeyId;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.PairIterable;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A session's key ids. A Clear Key key is usable for as long as it is there. */
@WebInterface("MediaKeyStatusMap")
final class MediaKeyStatusMap extends PlatformObject implements PairIterable {
    private static final String USABLE = "usable";

    private List<KeyId> keys = List.of();

    void set(List<KeyId> usable) {
        keys = usable.stream().sorted(Comparator.comparing(KeyId::hex)).toList();
    }

    @Getter
    int size() {
        return keys.size();
    }

    @Operation
    boolean has(byte[] keyId) {
        return keys.contains(KeyId.of(keyId));
    }

    @Operation
    Object get(byte[] keyId) {
        return has(keyId) ? USABLE : JsNullish.UNDEFINED;
    }

    @Override
    public List<Map.Entry<byte[], String>> pairs() {
        return keys.stream().map(key -> Map.entry(key.bytes(), USABLE)).toList();
    }
}
