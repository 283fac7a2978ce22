package dev.cutaway.internal.protocol.storage;

import dev.cutaway.ipc.IpcCodec;
import dev.cutaway.ipc.wire.Codec;
import dev.cutaway.ipc.wire.Pickle;
import dev.cutaway.ipc.wire.PickleReader;
import java.util.LinkedHashMap;
import java.util.Map;

/** In UTF-16, for the reason that {@link StorageMutationCodec} gives. */
@IpcCodec
public final class StorageItemsCodec implements Codec<StorageItems> {
    @Override
    public void write(StorageItems items, Pickle out) {
        out.writeInt(items.size());
        items.snapshot().forEach((key, value) -> out.writeString16(key).writeString16(value));
    }

    @Override
    public StorageItems read(PickleReader in) {
        Map<String, String> items = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.put(in.readString16(), in.readString16());
        }
        return new StorageItems(items);
    }
}
