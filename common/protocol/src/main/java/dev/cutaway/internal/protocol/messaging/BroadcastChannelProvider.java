package dev.cutaway.internal.protocol.messaging;

import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;

/**
 * Renderer to browser: joins broadcast channels. The browser binds it to the storage key of the
 * document that asked, so a renderer cannot name another site's channels.
 */
@IpcInterface
public interface BroadcastChannelProvider {
    void connectToChannel(
            String name,
            PendingRemote<BroadcastChannelClient> incoming,
            PendingReceiver<BroadcastChannelClient> outgoing);
}
