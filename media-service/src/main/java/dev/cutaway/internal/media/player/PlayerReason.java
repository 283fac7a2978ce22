package dev.cutaway.internal.media.player;

import dev.cutaway.internal.protocol.media.KeyId;
import dev.cutaway.internal.protocol.media.PlayerState;
import dev.cutaway.internal.trace.Reason;
import java.time.Duration;

/** Why a player does what it does. */
sealed interface PlayerReason extends Reason {
    record Entered(String url, PlayerState state, int ticket, Duration position) implements PlayerReason {
        @Override
        public String why() {
            return "the player of " + url + " "
                    + switch (state) {
                        case INITIALIZED -> "knows its tracks, and waits to be told where to begin";
                        case PREROLLING ->
                            "gathers samples for %d ms under ticket %d".formatted(position.toMillis(), ticket);
                        case PRESENTING -> "has decoded enough to play from %d ms".formatted(position.toMillis());
                        case END_OF_STREAM -> "has played its last sample";
                        case DESTROYED -> "is no longer used by its page, and releases its buffers";
                        case ERROR -> "cannot go on";
                    };
        }
    }

    record OldTicket(int ticket, int current, int samples) implements PlayerReason {
        @Override
        public String why() {
            return "%d samples carry ticket %d, but a later seek has made it %d, so they are dropped"
                    .formatted(samples, ticket, current);
        }
    }

    record Starved(String url, Duration until) implements PlayerReason {
        @Override
        public String why() {
            return "the page has appended nothing to %s for the time after %d ms, and has not ended the stream, so playback waits"
                    .formatted(url, until.toMillis());
        }
    }

    record KeyMissing(String url, KeyId key) implements PlayerReason {
        @Override
        public String why() {
            return "the next sample of %s needs the key %s, which no session can use now, so playback waits"
                    .formatted(url, key);
        }
    }
}
