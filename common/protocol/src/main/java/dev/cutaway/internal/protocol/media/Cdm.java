package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.IpcInterface;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A page's {@code MediaKeys} to its decryption module. Keys go in, and only their ids come out. */
@IpcInterface
public interface Cdm {
    sealed interface Answer {}

    /** A new session, and the message for the licence server. */
    record Request(String session, byte[] message) implements Answer {}

    /** The keys that the session has now. */
    record Keys(List<KeyId> usable) implements Answer {}

    /** @param malformed whether the page's data was wrong, and not merely unsupported */
    record Refusal(boolean malformed, String why) implements Answer {}

    CompletableFuture<Answer> generateRequest(String initDataType, byte[] initData);

    CompletableFuture<Answer> update(String session, byte[] licence);

    /** Ends a session, and forgets its keys. */
    CompletableFuture<Answer> closeSession(String session);
}
