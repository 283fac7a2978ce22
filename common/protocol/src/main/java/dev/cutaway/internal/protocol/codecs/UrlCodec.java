package dev.cutaway.internal.protocol.codecs;

import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.IpcCodec;
import dev.cutaway.ipc.wire.Codec;
import dev.cutaway.ipc.wire.Pickle;
import dev.cutaway.ipc.wire.PickleReader;

/** A URL travels as text and is parsed again, so a sender cannot forge one whose parts disagree. */
@IpcCodec
public final class UrlCodec implements Codec<Url> {
    @Override
    public void write(Url value, Pickle out) {
        out.writeString(value.href());
    }

    @Override
    public Url read(PickleReader in) {
        return Url.of(in.readString());
    }
}
