package dev.cutaway.internal.renderer.modules.media.encrypted;

import dev.cutaway.internal.protocol.media.KeyId;
import dev.cutaway.internal.protocol.media.KeyStatus;
import dev.cutaway.internal.renderer.bindings.PairIterable;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.Replies;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A session's key ids, each with its status. */
@WebInterface("MediaKeyStatusMap")
final class MediaKeyStatusMap extends PlatformObject implements PairIterable {
    private final Map<KeyId, KeyStatus> keys = new TreeMap<>(Comparator.comparing(KeyId::hex));

    void set(Map<KeyId, KeyStatus> statuses) {
        keys.clear();
        keys.putAll(statuses);
    }

    @Getter
    int size() {
        return keys.size();
    }

    @Operation
    boolean has(byte[] keyId) {
        return keys.containsKey(KeyId.of(keyId));
    }

    @Operation
    Object get(byte[] keyId) {
        return Replies.orUndefined(
                Optional.ofNullable(keys.get(KeyId.of(keyId))).map(KeyStatus::label));
    }

    @Override
    public List<Map.Entry<byte[], String>> pairs() {
        return keys.entrySet().stream()
                .map(key -> Map.entry(key.getKey().bytes(), key.getValue().label()))
                .toList();
    }
}
