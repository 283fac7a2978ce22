package dev.cutaway.internal.browser.media;

import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.process.ServiceHost;
import dev.cutaway.internal.browser.process.ServiceProcesses;
import dev.cutaway.internal.protocol.gpu.GpuService;
import dev.cutaway.internal.protocol.media.AudioSinkInit;
import dev.cutaway.internal.protocol.media.Cdm;
import dev.cutaway.internal.protocol.media.CdmHost;
import dev.cutaway.internal.protocol.media.CdmHostIpc;
import dev.cutaway.internal.protocol.media.CdmService;
import dev.cutaway.internal.protocol.media.CdmServiceIpc;
import dev.cutaway.internal.protocol.media.Decryptor;
import dev.cutaway.internal.protocol.media.DeviceSound;
import dev.cutaway.internal.protocol.media.KeySystem;
import dev.cutaway.internal.protocol.media.MediaBroker;
import dev.cutaway.internal.protocol.media.MediaService;
import dev.cutaway.internal.protocol.media.MediaServiceHost;
import dev.cutaway.internal.protocol.media.MediaServiceHostIpc;
import dev.cutaway.internal.protocol.media.MediaServiceIpc;
import dev.cutaway.internal.protocol.media.MediaSurface;
import dev.cutaway.internal.protocol.media.MediaToken;
import dev.cutaway.internal.protocol.media.PlayerInit;
import dev.cutaway.internal.protocol.media.TrackKind;
import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Remote;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The media service and the CDM process. Neither is restarted when it dies; the next use starts a new one. */
final class MediaProcesses implements MediaBroker, MediaServiceHost {
    /** The simulated display is an ordinary one: good for HD, and not for 4K. */
    private static final double DISPLAY_HDCP = 1.4;

    private final Environment environment;
    private final Supplier<GpuService> gpu;
    private final List<Speaker> speakers;
    private final ServiceHost<MediaService> media;
    /** The same as {@link #media}, unless the browser has a utility process for sound. */
    private final ServiceHost<MediaService> soundOnly;

    private final SoundMixer mixer;
    private final ServiceHost<CdmService> cdm;

    MediaProcesses(
            Environment environment, ServiceProcesses services, Supplier<GpuService> gpu, List<Speaker> speakers) {
        this.environment = environment;
        this.gpu = gpu;
        this.speakers = new ArrayList<>(speakers);
        media = services.register("M", "media", MediaServiceIpc.TYPE);
        cdm = services.register("C", "cdm", CdmServiceIpc.TYPE);
        soundOnly = services.roleOf("U").isPresent() ? services.register("U", "media", MediaServiceIpc.TYPE) : media;
        mixer = new SoundMixer(environment.sequence(), this::play);
        Stream.of(media, soundOnly).distinct().forEach(service -> service.onLaunch(this::initialize));
    }

    @Override
    public void createAudioSink(AudioSinkInit init) {
        soundOnly.get().get().createAudioSink(init);
        init.ring().close();
    }

    @Override
    public void createPlayer(PlayerInit init) {
        boolean hasPicture = init.tracks().stream().anyMatch(track -> track.kind() == TrackKind.VIDEO);
        (hasPicture ? media : soundOnly).get().get().createPlayer(init);
    }

    @Override
    public CompletableFuture<Boolean> createCdm(MediaToken token, KeySystem system, PendingReceiver<Cdm> receiver) {
        Pipe<CdmHost> host = Pipe.create(CdmHostIpc.TYPE);
        host.receiver().bind(environment.sequence(), () -> CompletableFuture.completedFuture(DISPLAY_HDCP));
        return cdm.get().get().createCdm(token, system, receiver, host.remote()).exceptionally(died -> false);
    }

    @Override
    public void takeSound(DataPipe sound) {
        sound.readChunks(
                environment.sequence(),
                DeviceSound.decoder(period ->
                        mixer.add(period, media == soundOnly || !media.isRunning() || !soundOnly.isRunning())),
                () -> {},
                died -> {});
    }

    private void play(DeviceSound sound) {
        for (Speaker speaker : List.copyOf(speakers)) {
            try {
                speaker.play(sound);
            } catch (IOException e) {
                speakers.remove(speaker);
                environment.tracer().warning("limit", String.valueOf(e.getMessage()));
            }
        }
    }

    @Override
    public void bindDecryptor(MediaToken token, PendingReceiver<Decryptor> decryptor) {
        if (cdm.isRunning()) {
            cdm.get().get().bindDecryptor(token, decryptor);
        } else {
            decryptor.close();
        }
    }

    @Override
    public void bindSurface(MediaToken token, PendingReceiver<MediaSurface> surface) {
        gpu.get().createMediaSurface(token, surface);
    }

    private void initialize(Remote<MediaService> service) {
        Pipe<MediaServiceHost> pipe = Pipe.create(MediaServiceHostIpc.TYPE);
        service.get().initialize(pipe.remote(), !speakers.isEmpty());
        pipe.receiver().bind(environment.sequence(), this);
    }
}
