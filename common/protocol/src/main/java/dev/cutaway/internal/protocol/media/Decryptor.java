package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.IpcInterface;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A player to the CDM that holds its keys. */
@IpcInterface
public interface Decryptor {
    /** The samples in the clear, up to the first whose key is missing. */
    CompletableFuture<List<Sample>> decrypt(List<Sample> samples);

    /** Answers when the key is usable. */
    CompletableFuture<KeyId> awaitKey(KeyId key);
}
