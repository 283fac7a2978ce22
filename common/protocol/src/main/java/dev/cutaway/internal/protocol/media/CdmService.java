package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;
import java.util.concurrent.CompletableFuture;

/** The browser to the CDM process. */
@IpcInterface
public interface CdmService {
    /** False if the token is taken. */
    CompletableFuture<Boolean> createCdm(MediaToken token, PendingReceiver<Cdm> cdm);

    void bindDecryptor(MediaToken cdm, PendingReceiver<Decryptor> decryptor);
}
