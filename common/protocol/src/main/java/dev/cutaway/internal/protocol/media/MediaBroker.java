package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;
import java.util.concurrent.CompletableFuture;

/** A document to the browser, which starts the service that is needed and passes the ends on. */
@IpcInterface
public interface MediaBroker {
    void createAudioSink(AudioSinkInit init);

    void createPlayer(PlayerInit init);

    /** Once it has answered, a player can find the CDM by its token. False if the CDM process died first. */
    CompletableFuture<Boolean> createCdm(MediaToken token, KeySystem system, PendingReceiver<Cdm> cdm);
}
