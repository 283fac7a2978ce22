package dev.cutaway.internal.renderer.media.element;

import dev.cutaway.internal.protocol.media.MediaToken;
import dev.cutaway.internal.protocol.media.Player;
import dev.cutaway.internal.protocol.media.PlayerClient;
import dev.cutaway.internal.protocol.media.PlayerClientIpc;
import dev.cutaway.internal.protocol.media.PlayerInit;
import dev.cutaway.internal.protocol.media.PlayerIpc;
import dev.cutaway.internal.protocol.media.PlayerState;
import dev.cutaway.internal.protocol.media.Sample;
import dev.cutaway.internal.protocol.media.TrackFormat;
import dev.cutaway.internal.protocol.media.TrackKind;
import dev.cutaway.internal.renderer.media.MediaConnection;
import dev.cutaway.internal.renderer.media.container.Clip;
import dev.cutaway.internal.renderer.media.container.Track;
import dev.cutaway.internal.renderer.scope.GlobalScope;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Receiver;
import dev.cutaway.ipc.Remote;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The element's end of one player. It answers requests for samples, numbers the seeks, and drops news of old ones. */
final class PlayerLink implements PlayerClient {
    interface Listener {
        void didChangeState(PlayerState state);

        void didProgress();

        void waitingForKey();

        void didFail(String cause);
    }

    private static final int SAMPLES_AT_ONCE = 24;
    private static final int BYTES_AT_ONCE = 1 << 20;
    private static final int LARGEST_SAMPLE = 16 << 20;
    private static final double NANOS_PER_SECOND = 1e9;

    private final GlobalScope scope;
    private final Clip clip;
    private final Listener listener;
    private final MediaToken surface;
    private final Remote<Player> player;
    private final Receiver<PlayerClient> client;
    private final Map<TrackKind, Integer> nextSample = new EnumMap<>(TrackKind.class);
    private Progress progress = new Progress(Duration.ZERO, 0, 0);
    private Duration progressAt = Duration.ZERO;
    private double position;
    private double rate;
    private boolean presenting;
    private boolean closed;
    private int ticket;

    PlayerLink(GlobalScope scope, String name, Clip clip, Listener listener) {
        this.scope = scope;
        this.clip = clip;
        this.listener = listener;
        surface = MediaConnection.newToken(scope);
        Pipe<Player> playerPipe = Pipe.create(PlayerIpc.TYPE);
        Pipe<PlayerClient> clientPipe = Pipe.create(PlayerClientIpc.TYPE);
        List<TrackFormat> tracks = clip.tracks().stream().map(Track::format).toList();
        MediaConnection.of(scope)
                .createPlayer(new PlayerInit(
                        name, clip.duration(), tracks, surface, playerPipe.receiver(), clientPipe.remote()));
        player = playerPipe.remote().bind(scope.sequence());
        client = clientPipe.receiver().bind(scope.sequence(), this);
        client.onDisconnect(reason -> didFail("the media process has gone"));
    }

    Player player() {
        return player.get();
    }

    Clip clip() {
        return clip;
    }

    MediaToken surface() {
        return surface;
    }

    Progress progress() {
        return progress;
    }

    double duration() {
        return clip.duration().toNanos() / NANOS_PER_SECOND;
    }

    /** Runs on by itself between the player's reports. */
    double time() {
        double since = presenting
                ? scope.sequence().clock().elapsed().minus(progressAt).toNanos() / NANOS_PER_SECOND
                : 0;
        return Math.min(duration(), position + since * rate);
    }

    void seek(double seconds) {
        presenting = false;
        setPosition(seconds);
        Duration time = Duration.ofNanos(Math.round(seconds * NANOS_PER_SECOND));
        clip.tracks().forEach(track -> nextSample.put(track.format().kind(), track.startFor(time)));
        player.get().seek(++ticket, time);
    }

    void setRate(double rate) {
        if (rate != this.rate) {
            setPosition(time());
            this.rate = rate;
            player.get().setPlaybackRate(rate);
        }
    }

    void close() {
        setRate(0);
        closed = true;
        player.close();
        client.close();
    }

    @Override
    public void needSamples(int ticket, TrackKind kind) {
        if (ticket != this.ticket) {
            return;
        }
        Track track = clip.track(kind).orElseThrow();
        List<Sample> samples = new ArrayList<>();
        int next = nextSample.getOrDefault(kind, 0);
        for (int bytes = 0; next < track.size() && samples.size() < SAMPLES_AT_ONCE && bytes < BYTES_AT_ONCE; next++) {
            Sample sample = track.sample(next);
            if (sample.data().length > LARGEST_SAMPLE) {
                didFail("one of its samples is larger than 16 MiB");
                return;
            }
            samples.add(sample);
            bytes += sample.data().length;
        }
        nextSample.put(kind, next);
        player.get().writeSamples(ticket, kind, samples, next == track.size());
    }

    @Override
    public void didChangeState(int ticket, PlayerState state) {
        tell(ticket, () -> {
            setPosition(state == PlayerState.END_OF_STREAM ? duration() : time());
            presenting = state == PlayerState.PRESENTING;
            listener.didChangeState(state);
        });
    }

    @Override
    public void didProgress(int ticket, Progress progress) {
        tell(ticket, () -> {
            this.progress = progress;
            setPosition(Math.max(position, progress.time().toNanos() / NANOS_PER_SECOND));
            if (rate > 0 && position < duration()) {
                listener.didProgress();
            }
        });
    }

    @Override
    public void waitingForKey(int ticket) {
        tell(ticket, listener::waitingForKey);
    }

    @Override
    public void didFail(String cause) {
        scope.deliver(() -> {
            if (!closed) {
                listener.didFail(cause);
            }
        });
    }

    private void setPosition(double seconds) {
        position = seconds;
        progressAt = scope.sequence().clock().elapsed();
    }

    private void tell(int ticket, Runnable news) {
        scope.deliver(() -> {
            if (!closed && ticket == this.ticket) {
                news.run();
            }
        });
    }
}
