package dev.cutaway.internal.media.player;

import static java.util.Objects.requireNonNull;

import dev.cutaway.internal.media.audio.AudioDevice;
import dev.cutaway.internal.media.codec.DecodeException;
import dev.cutaway.internal.protocol.media.Decryptor;
import dev.cutaway.internal.protocol.media.DecryptorIpc;
import dev.cutaway.internal.protocol.media.KeyId;
import dev.cutaway.internal.protocol.media.MediaServiceHost;
import dev.cutaway.internal.protocol.media.MediaToken;
import dev.cutaway.internal.protocol.media.Player;
import dev.cutaway.internal.protocol.media.PlayerClient;
import dev.cutaway.internal.protocol.media.PlayerInit;
import dev.cutaway.internal.protocol.media.PlayerState;
import dev.cutaway.internal.protocol.media.Sample;
import dev.cutaway.internal.protocol.media.SurfaceWriter;
import dev.cutaway.internal.protocol.media.TrackFormat;
import dev.cutaway.internal.protocol.media.TrackKind;
import dev.cutaway.internal.simulation.ProcessContext;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One element's player. Everything that belongs to a position is made anew for each seek's ticket. */
public final class MediaPlayer implements Player, AudioDevice.Input, SampleQueue.Owner {
    /** As often as Chromium fires {@code timeupdate}. */
    private static final Duration PROGRESS_INTERVAL = Duration.ofMillis(250);

    /** The clock stops a frame short of the last sound. */
    private static final Duration NEAR = Duration.ofMillis(1);

    private final ProcessContext process;
    private final Sequence sequence;
    private final Tracer tracer;
    private final AudioDevice device;
    private final MediaServiceHost host;
    private final PlayerInit init;
    private final Remote<PlayerClient> client;
    private final SurfaceWriter surface;
    private final Map<TrackKind, SampleQueue> queues = new EnumMap<>(TrackKind.class);
    private AudioRenderer audio;
    private Extent extent;
    private @Nullable VideoRenderer video;
    private @Nullable Remote<Decryptor> decryptor;
    private PlayerState state = PlayerState.INITIALIZED;
    private Duration lastProgress = Duration.ZERO;
    private boolean waitingForKey;
    private int ticket;
    private double rate;
    private double volume = 1;
    private boolean preservesPitch = true;

    public MediaPlayer(ProcessContext process, AudioDevice device, MediaServiceHost host, PlayerInit init) {
        this.process = process;
        this.sequence = process.mainSequence();
        this.tracer = process.tracer();
        this.device = device;
        this.host = host;
        this.init = init;
        this.extent = new Extent(init.duration(), true);
        this.audio = new AudioRenderer(Duration.ZERO, Optional.empty(), extent);
        this.client = init.client().bind(sequence);
        this.surface = new SurfaceWriter(sequence, receiver -> host.bindSurface(init.surface(), receiver));
    }

    public void start() {
        init.player().bind(sequence, this).onDisconnect(reason -> end(PlayerState.DESTROYED));
        decoding(() -> {
            for (TrackFormat track : init.tracks()) {
                if (track instanceof TrackFormat.H264 h264) {
                    video = new VideoRenderer(
                            h264, surface, next -> client.get().didResize(next.width(), next.height()));
                    process.onExit(video::close);
                }
            }
            enter(PlayerState.INITIALIZED);
        });
    }

    @Override
    public void seek(int ticket, Duration time) {
        decoding(() -> {
            this.ticket = ticket;
            waitingForKey = false;
            queues.values().forEach(SampleQueue::close);
            Optional<AudioRenderer.Track> sound = Optional.empty();
            for (TrackFormat track : init.tracks()) {
                SampleQueue queue = new SampleQueue(sequence, track.kind(), this);
                queues.put(track.kind(), queue);
                if (track.kind() == TrackKind.AUDIO) {
                    sound = Optional.of(new AudioRenderer.Track(queue, track));
                }
            }
            audio = new AudioRenderer(time, sound, extent);
            if (video != null) {
                video.flush();
            }
            enter(PlayerState.PREROLLING);
            advance();
        });
    }

    @Override
    public void writeSamples(int ticket, TrackKind track, List<Sample> samples, boolean last) {
        SampleQueue queue = queues.get(track);
        if (ticket != this.ticket) {
            tracer.decision("StaleSamples", new PlayerReason.OldTicket(ticket, this.ticket, samples.size()));
        } else if (samples.stream()
                .flatMap(each -> each.newFormat().stream())
                .anyMatch(format -> format.kind() != track)) {
            decoding(() -> fail("a track cannot change between sound and video"));
        } else if (queue != null) {
            queue.add(samples, last);
            queueChanged();
        }
    }

    @Override
    public void setExtent(Extent extent) {
        this.extent = extent;
        audio.setExtent(extent);
        if (state == PlayerState.END_OF_STREAM && !isAtEndOfExtent()) {
            enter(PlayerState.PREROLLING);
        }
        if (!queues.isEmpty()) {
            decoding(this::advance);
        }
    }

    @Override
    public void setPlaybackRate(double rate) {
        if (this.rate > 0) {
            reportProgress();
        }
        this.rate = rate > 0 ? Math.min(rate, FASTEST) : 0;
        updateDevice();
    }

    @Override
    public void setVolume(double volume) {
        this.volume = volume > 0 ? Math.min(volume, 1) : 0;
    }

    @Override
    public void setPreservesPitch(boolean preserves) {
        preservesPitch = preserves;
    }

    @Override
    public void setCdm(MediaToken cdm) {
        if (decryptor == null && !hasEnded()) {
            Pipe<Decryptor> pipe = Pipe.create(DecryptorIpc.TYPE);
            host.bindDecryptor(cdm, pipe.receiver());
            decryptor =
                    pipe.remote().bind(sequence).onDisconnect(reason -> fail("the CDM that held its keys has gone"));
            watchForRevocation(decryptor.get());
            queues.values().forEach(SampleQueue::advance);
        }
    }

    private void watchForRevocation(Decryptor cdm) {
        sequence.whenDone(
                cdm.awaitRevocation(),
                key -> decoding(() -> {
                    watchForRevocation(cdm);
                    queues.values().forEach(SampleQueue::decryptAgain);
                }));
    }

    @Override
    public void pull(float[] mix) {
        decoding(() -> {
            audio.mixInto(mix, rate, volume, preservesPitch);
            advance();
            if (extent.isEnd() && audio.time().compareTo(extent.until()) >= 0) {
                reportProgress();
                enter(PlayerState.END_OF_STREAM);
            } else if (sequence.clock().elapsed().minus(lastProgress).compareTo(PROGRESS_INTERVAL) >= 0) {
                reportProgress();
            }
        });
    }

    @Override
    public void needSamples(TrackKind track) {
        client.get().needSamples(ticket, track);
    }

    @Override
    public Optional<Decryptor> decryptor() {
        return Optional.ofNullable(decryptor).map(Remote::get);
    }

    @Override
    public void queueChanged() {
        decoding(this::advance);
    }

    /** Decodes what is due, and moves between prerolling and presenting. */
    private void advance() {
        if (!extent.isEnd() && isAtEndOfExtent()) {
            waitForData();
            return;
        }
        boolean hasSound = audio.fill();
        boolean hasPicture =
                video == null || video.advanceTo(audio.time(), requireNonNull(queues.get(TrackKind.VIDEO)));
        Optional<KeyId> missing = hasSound && hasPicture
                ? Optional.empty()
                : queues.values().stream()
                        .flatMap(queue -> queue.missingKey().stream())
                        .findFirst();
        if (missing.isPresent() && !waitingForKey) {
            waitingForKey = true;
            tracer.decision("WaitingForKey", new PlayerReason.KeyMissing(init.url(), missing.get()));
            if (state == PlayerState.PRESENTING) {
                reportProgress();
                enter(PlayerState.PREROLLING);
            }
            client.get().waitingForKey(ticket);
        } else if (hasSound && hasPicture && state == PlayerState.PREROLLING) {
            waitingForKey = false;
            enter(PlayerState.PRESENTING);
        }
    }

    private boolean isAtEndOfExtent() {
        return audio.time().plus(NEAR).compareTo(extent.until()) >= 0;
    }

    private void waitForData() {
        if (state == PlayerState.PRESENTING) {
            tracer.decision("WaitingForData", new PlayerReason.Starved(init.url(), extent.until()));
            reportProgress();
            enter(PlayerState.PREROLLING);
            client.get().waitingForData(ticket);
        }
    }

    private void reportProgress() {
        lastProgress = sequence.clock().elapsed();
        client.get()
                .didProgress(
                        ticket,
                        new PlayerClient.Progress(
                                audio.time(),
                                video == null ? 0 : video.decoded(),
                                video == null ? 0 : video.dropped()));
    }

    private void enter(PlayerState next) {
        state = next;
        tracer.decision(
                "PlayerState",
                new PlayerReason.Entered(init.url(), next, ticket, audio.time()),
                Data.of("pictureBuffers", surface.bufferCount()));
        client.get().didChangeState(ticket, next);
        updateDevice();
    }

    private void updateDevice() {
        if (state == PlayerState.PRESENTING && rate > 0) {
            lastProgress = sequence.clock().elapsed();
            device.start(this);
        } else {
            device.stop(this);
        }
    }

    private void decoding(Runnable work) {
        try {
            if (!hasEnded()) {
                work.run();
            }
        } catch (DecodeException e) {
            // The cenc scheme has no checksum, so only a decoder can tell that a key is wrong.
            fail(e.track()
                            .map(queues::get)
                            .flatMap(SampleQueue::lastKey)
                            .map(key -> "the licence's key for " + key + " is probably wrong: once decrypted, ")
                            .orElse("")
                    + e.getMessage());
        }
    }

    private void fail(String cause) {
        client.get().didFail(cause);
        end(PlayerState.ERROR);
    }

    private boolean hasEnded() {
        return state == PlayerState.ERROR || state == PlayerState.DESTROYED;
    }

    private void end(PlayerState last) {
        client.close();
        enter(last);
        queues.values().forEach(SampleQueue::close);
        queues.clear();
        surface.close();
        if (video != null) {
            video.close();
        }
        if (decryptor != null) {
            decryptor.close();
        }
    }
}
