package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import java.util.concurrent.CompletableFuture;

/** The browser to the CDM process. */
@IpcInterface
public interface CdmService {
    /** False if the token is taken. */
    CompletableFuture<Boolean> createCdm(
            MediaToken token, KeySystem system, PendingReceiver<Cdm> cdm, PendingRemote<CdmHost> host);

    void bindDecryptor(MediaToken cdm, PendingReceiver<Decryptor> decryptor);
}
