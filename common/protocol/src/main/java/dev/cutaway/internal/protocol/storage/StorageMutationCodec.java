package dev.cutaway.internal.protocol.storage;

import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.IpcCodec;
import dev.cutaway.ipc.wire.Codec;
import dev.cutaway.ipc.wire.Pickle;
import dev.cutaway.ipc.wire.PickleReader;
import java.util.Optional;

/** Keys and values travel as UTF-16, since a page may store half a surrogate pair, which UTF-8 cannot hold. */
@IpcCodec
public final class StorageMutationCodec implements Codec<StorageMutation> {
    @Override
    public void write(StorageMutation mutation, Pickle out) {
        writeText(mutation.key(), out);
        writeText(mutation.newValue(), out);
        out.writeString(mutation.source().href());
    }

    @Override
    public StorageMutation read(PickleReader in) {
        return new StorageMutation(readText(in), readText(in), Url.of(in.readString()));
    }

    private static void writeText(Optional<String> text, Pickle out) {
        out.writeBool(text.isPresent());
        text.ifPresent(out::writeString16);
    }

    private static Optional<String> readText(PickleReader in) {
        return in.readBool() ? Optional.of(in.readString16()) : Optional.empty();
    }
}
