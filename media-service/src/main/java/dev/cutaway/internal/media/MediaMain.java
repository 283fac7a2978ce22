package dev.cutaway.internal.media;

import static java.util.Objects.requireNonNull;

import dev.cutaway.internal.media.audio.AudioDevice;
import dev.cutaway.internal.media.audio.RemoteStream;
import dev.cutaway.internal.media.player.MediaPlayer;
import dev.cutaway.internal.protocol.media.AudioSinkInit;
import dev.cutaway.internal.protocol.media.DeviceSound;
import dev.cutaway.internal.protocol.media.MediaService;
import dev.cutaway.internal.protocol.media.MediaServiceHost;
import dev.cutaway.internal.protocol.media.MediaServiceIpc;
import dev.cutaway.internal.protocol.media.PlayerInit;
import dev.cutaway.internal.simulation.ChildContext;
import dev.cutaway.internal.simulation.ChildMain;
import dev.cutaway.internal.simulation.ProcessContext;
import dev.cutaway.ipc.DataPipeWriter;
import dev.cutaway.ipc.PendingRemote;
import org.jspecify.annotations.Nullable;

/** The media process. */
public final class MediaMain implements ChildMain {
    @Override
    public void start(ChildContext context) {
        context.primordialReceiver(MediaServiceIpc.TYPE).bind(context.mainSequence(), new Service(context));
    }

    private static final class Service implements MediaService {
        private final ProcessContext process;
        private final AudioDevice device;
        private @Nullable MediaServiceHost host;
        private @Nullable DataPipeWriter speakers;

        Service(ProcessContext process) {
            this.process = process;
            this.device = new AudioDevice(process.mainSequence(), this::didPlay);
        }

        @Override
        public void initialize(PendingRemote<MediaServiceHost> host, boolean audible) {
            this.host = host.bind(process.mainSequence()).get();
            if (audible) {
                speakers = DataPipeWriter.create(process.mainSequence());
                this.host.takeSound(speakers.pipe());
            }
        }

        @Override
        public void createAudioSink(AudioSinkInit init) {
            RemoteStream.bind(process.mainSequence(), process.tracer(), device, init);
        }

        @Override
        public void createPlayer(PlayerInit init) {
            new MediaPlayer(process, device, requireNonNull(host), init).start();
        }

        private void didPlay(DeviceSound sound) {
            if (speakers != null) {
                speakers.write(sound.encode());
            }
        }
    }
}
