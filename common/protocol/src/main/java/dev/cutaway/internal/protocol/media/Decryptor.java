package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.IpcInterface;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A player to the CDM that holds its keys. */
@IpcInterface
public interface Decryptor {
    /** @param downscale whether its key allows it to be shown only at a lower resolution */
    record Clear(Sample sample, boolean downscale) {}

    /** Answers when a key that could decrypt has changed, so that what was decrypted ahead may no longer be played. */
    CompletableFuture<KeyId> awaitRevocation();

    /** The samples in the clear, up to the first whose key is missing or of no use. */
    CompletableFuture<List<Clear>> decrypt(List<Sample> samples);

    /** Answers when the key is usable. */
    CompletableFuture<KeyId> awaitKey(KeyId key);
}
