package dev.cutaway.internal.renderer.modules.media.element;

import dev.cutaway.internal.protocol.geometry.Size;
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
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.modules.media.MediaConnection;
import dev.cutaway.internal.renderer.modules.media.SampleSupply;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Receiver;
import dev.cutaway.ipc.Remote;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The element's end of one player. It answers requests for samples, numbers the seeks, and drops news of old ones. */
final class PlayerLink implements PlayerClient {
    interface Listener {
        void didChangeState(PlayerState state);

        /** A new player has taken the place of a suspended one, and knows none of its settings. */
        void didReplacePlayer(Player player);

        void didProgress();

        void waitingForKey();

        /** @param hasFrame false if not even the current position is buffered any more */
        void waitingForData(boolean hasFrame);

        void didResize();

        void didFail(String cause);

        void didLoseFile(String cause);
    }

    private static final double NANOS_PER_SECOND = 1e9;

    private record Pipes(MediaToken surface, Remote<Player> player, Receiver<PlayerClient> client) {
        void close() {
            player.close();
            client.close();
        }
    }

    private final GlobalScope scope;
    private final String name;
    private final SampleSupply feed;
    private final Listener listener;

    private Pipes pipes;
    private Progress progress = new Progress(Duration.ZERO, 0, 0);
    private Progress ofEarlierPlayers = progress;
    private Duration progressAt = Duration.ZERO;
    private Optional<Size> pictureSize;
    private double reach = Double.POSITIVE_INFINITY;
    private double position;
    private double rate;
    private boolean presenting;
    private boolean suspended;
    private boolean resuming;
    private boolean closed;
    private int ticket;

    PlayerLink(GlobalScope scope, String name, SampleSupply feed, Listener listener) {
        this.scope = scope;
        this.feed = feed;
        this.pictureSize = feed.formats().stream()
                .filter(TrackFormat.H264.class::isInstance)
                .map(TrackFormat.H264.class::cast)
                .map(format -> new Size(format.width(), format.height()))
                .findFirst();
        this.listener = listener;
        this.name = name;
        pipes = createPlayer();
    }

    private Pipes createPlayer() {
        MediaToken surface = MediaConnection.newToken(scope);
        Pipe<Player> playerPipe = Pipe.create(PlayerIpc.TYPE);
        Pipe<PlayerClient> clientPipe = Pipe.create(PlayerClientIpc.TYPE);
        MediaConnection.of(scope)
                .createPlayer(new PlayerInit(
                        name, timeOf(duration()), feed.formats(), surface, playerPipe.receiver(), clientPipe.remote()));
        Receiver<PlayerClient> client = clientPipe.receiver().bind(scope.sequence(), this);
        client.onDisconnect(reason -> didFail("the media process has gone"));
        return new Pipes(surface, playerPipe.remote().bind(scope.sequence()), client);
    }

    String name() {
        return name;
    }

    Player player() {
        return pipes.player.get();
    }

    SampleSupply feed() {
        return feed;
    }

    Optional<Size> pictureSize() {
        return pictureSize;
    }

    MediaToken surface() {
        return pipes.surface;
    }

    Progress progress() {
        return progress;
    }

    double duration() {
        return feed.duration();
    }

    /** Runs on by itself between the player's reports. */
    double time() {
        double since = presenting
                ? scope.sequence().clock().elapsed().minus(progressAt).toNanos() / NANOS_PER_SECOND
                : 0;
        return Math.min(Math.min(duration(), reach), position + since * rate);
    }

    boolean isBeyond(double seconds) {
        return Math.min(position, reach) > seconds;
    }

    void seek(double seconds) {
        IdlePlayers.of(scope).remove(this);
        if (suspended) {
            suspended = false;
            pipes = createPlayer();
            listener.didReplacePlayer(player());
        }
        presenting = false;
        resuming = false;
        setPosition(seconds);
        reach = Double.POSITIVE_INFINITY;
        player().seek(++ticket, timeOf(seconds));
        feed.seek(timeOf(seconds), new Reader(ticket));
    }

    void setRate(double rate) {
        if (rate != this.rate) {
            setPosition(time());
            this.rate = rate;
            player().setPlaybackRate(rate);
        }
    }

    /** An idle player may be suspended. One that is needed again goes on where it was, and the page cannot tell. */
    void setIdle(boolean idle) {
        if (closed) {
            return;
        }
        if (!idle && suspended) {
            seek(position);
            resuming = true;
        } else if (!idle) {
            IdlePlayers.of(scope).remove(this);
        } else if (!suspended) {
            IdlePlayers.of(scope).add(this);
        }
    }

    void suspend() {
        suspended = true;
        ofEarlierPlayers = progress;
        ticket++;
        pipes.close();
    }

    void close() {
        setRate(0);
        closed = true;
        IdlePlayers.of(scope).remove(this);
        pipes.close();
        feed.close();
    }

    @Override
    public void needSamples(int ticket, TrackKind kind) {
        if (!closed && ticket == this.ticket) {
            feed.request(kind);
        }
    }

    @Override
    public void didChangeState(int ticket, PlayerState state) {
        tell(ticket, () -> {
            setPosition(state == PlayerState.END_OF_STREAM ? duration() : time());
            presenting = state == PlayerState.PRESENTING;
            if (!resuming) {
                listener.didChangeState(state);
            } else if (presenting) {
                resuming = false;
            }
        });
    }

    @Override
    public void didProgress(int ticket, Progress progress) {
        tell(ticket, () -> {
            this.progress = new Progress(
                    progress.time(),
                    ofEarlierPlayers.decodedFrames() + progress.decodedFrames(),
                    ofEarlierPlayers.droppedFrames() + progress.droppedFrames());
            setPosition(Math.max(position, progress.time().toNanos() / NANOS_PER_SECOND));
            if (rate > 0 && position < duration()) {
                listener.didProgress();
            }
        });
    }

    @Override
    public void waitingForKey(int ticket) {
        tell(ticket, () -> {
            resuming = false;
            listener.waitingForKey();
        });
    }

    @Override
    public void waitingForData(int ticket) {
        tell(ticket, () -> {
            resuming = false;
            listener.waitingForData(true);
            feed.didStarve();
        });
    }

    @Override
    public void didResize(int width, int height) {
        scope.deliver(() -> {
            Optional<Size> next = Optional.of(new Size(width, height));
            if (!closed && !next.equals(pictureSize)) {
                pictureSize = next;
                listener.didResize();
            }
        });
    }

    @Override
    public void didFail(String cause) {
        scope.deliver(() -> {
            if (!closed) {
                listener.didFail(cause);
            }
        });
    }

    private static Duration timeOf(double seconds) {
        return Duration.ofNanos(Math.round(seconds * NANOS_PER_SECOND));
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

    /** The feed's way to the player, for as long as one seek counts. */
    private final class Reader implements SampleSupply.Reader {
        private final int own;

        Reader(int own) {
            this.own = own;
        }

        @Override
        public void write(TrackKind kind, List<Sample> samples, boolean last) {
            if (!closed && own == ticket) {
                player().writeSamples(own, kind, samples, last);
            }
        }

        @Override
        public void setExtent(Player.Extent extent) {
            if (!closed && own == ticket) {
                setPosition(time());
                reach = Math.max(position, extent.until().toNanos() / NANOS_PER_SECOND);
                player().setExtent(extent);
            }
        }

        @Override
        public double time() {
            return PlayerLink.this.time();
        }

        @Override
        public void startOver() {
            if (!closed && own == ticket) {
                boolean unnoticed = presenting || resuming;
                seek(time());
                resuming = unnoticed && reach > position;
                if (reach <= position) {
                    listener.waitingForData(false);
                }
            }
        }

        @Override
        public void didLoseFile(String cause) {
            tell(own, () -> listener.didLoseFile(cause));
        }
    }
}
