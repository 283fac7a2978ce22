package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.ipc.IpcCodec;
import dev.cutaway.ipc.wire.Codec;
import dev.cutaway.ipc.wire.Pickle;
import dev.cutaway.ipc.wire.PickleReader;

/** A name travels as UTF-16, since it may have half a surrogate pair, which UTF-8 cannot hold. */
@IpcCodec
public final class CacheNameCodec implements Codec<CacheName> {
    @Override
    public void write(CacheName name, Pickle out) {
        out.writeString16(name.text());
    }

    @Override
    public CacheName read(PickleReader in) {
        return new CacheName(in.readString16());
    }
}
