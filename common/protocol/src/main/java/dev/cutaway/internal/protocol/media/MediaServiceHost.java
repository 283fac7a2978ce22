package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;

/** The media service to the browser. */
@IpcInterface
public interface MediaServiceHost {
    /** All that the device will play, as {@link DeviceSound}s. */
    void takeSound(DataPipe sound);

    /** No renderer can ask for this, so none ever sees a decrypted sample. */
    void bindDecryptor(MediaToken cdm, PendingReceiver<Decryptor> decryptor);

    void bindSurface(MediaToken token, PendingReceiver<MediaSurface> surface);
}
