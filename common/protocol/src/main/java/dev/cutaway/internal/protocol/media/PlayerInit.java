package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import java.time.Duration;
import java.util.List;

/**
 * All that a new player needs.
 *
 * @param surface where the page shows its pictures
 */
public record PlayerInit(
        String url,
        Duration duration,
        List<TrackFormat> tracks,
        MediaToken surface,
        PendingReceiver<Player> player,
        PendingRemote<PlayerClient> client) {}
