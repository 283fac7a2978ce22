package dev.cutaway.internal.renderer.media.encrypted;

import dev.cutaway.internal.protocol.media.KeyId;
import dev.cutaway.internal.renderer.script.JsNullish;
import dev.cutaway.internal.renderer.script.PairIterable;
import dev.cutaway.internal.renderer.script.PlatformObject;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.Operation;
import dev.cutaway.internal.renderer.script.idl.WebInterface;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A session's key ids. A Clear Key key is usable for as long as it is there. */
@WebInterface(value = "MediaKeyStatusMap", secure = true)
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
