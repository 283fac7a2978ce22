package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.IpcInterface;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A page's {@code MediaKeys} to its decryption module. Keys go in, and only their ids come out. */
@IpcInterface
public interface Cdm {
    sealed interface Answer {}

    /** A new session, and the message for the licence server. */
    record Request(String session, byte[] message) implements Answer {}

    /**
     * The keys that the session has now.
     *
     * @param timeLeft until the last of them expires; negative if it has
     */
    record Keys(Map<KeyId, KeyStatus> statuses, Optional<Duration> timeLeft) implements Answer {}

    /** A message that asks the licence server for more time. */
    record Renewal(byte[] message) implements Answer {}

    /** @param evicted whether the CDM ended the session to make room */
    record Closed(boolean evicted) implements Answer {}

    /** @param malformed whether the page's data was wrong, and not merely unsupported */
    record Refusal(boolean malformed, String why) implements Answer {}

    CompletableFuture<Answer> generateRequest(String initDataType, byte[] initData);

    CompletableFuture<Answer> update(String session, byte[] licence);

    /** Answers when something happens to the session that the page did not ask for. */
    CompletableFuture<Answer> nextNews(String session);

    /** What a key would be good for that demands this version of HDCP. */
    CompletableFuture<KeyStatus> statusForPolicy(double hdcp);

    /** Destroys a session's keys, and leaves it open. */
    CompletableFuture<Answer> removeKeys(String session);

    /** Ends a session, and forgets its keys. */
    CompletableFuture<Answer> closeSession(String session);
}
