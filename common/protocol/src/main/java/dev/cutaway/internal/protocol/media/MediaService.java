package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingRemote;

/** The browser to the media service. */
@IpcInterface
public interface MediaService {
    /** @param audible whether anybody listens to the device; if not, its sound is not sent */
    void initialize(PendingRemote<MediaServiceHost> host, boolean audible);

    void createAudioSink(AudioSinkInit init);

    void createPlayer(PlayerInit init);
}
