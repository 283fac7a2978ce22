package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;

/** The media service to the browser. */
@IpcInterface
public interface MediaServiceHost {
    void didPlay(DeviceSound sound);

    /** No renderer can ask for this, so none ever sees a decrypted sample. */
    void bindDecryptor(MediaToken cdm, PendingReceiver<Decryptor> decryptor);

    void bindSurface(MediaToken token, PendingReceiver<MediaSurface> surface);
}
