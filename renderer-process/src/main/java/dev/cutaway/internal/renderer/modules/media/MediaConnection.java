package dev.cutaway.internal.renderer.modules.media;

import dev.cutaway.internal.protocol.media.MediaBroker;
import dev.cutaway.internal.protocol.media.MediaBrokerIpc;
import dev.cutaway.internal.protocol.media.MediaToken;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.ipc.Remote;

/** A document's pipe for media, opened on first use. */
public record MediaConnection(Remote<MediaBroker> broker) {
    public static MediaBroker of(GlobalScope scope) {
        return scope.supplements()
                .get(
                        MediaConnection.class,
                        () -> new MediaConnection(scope.browser().connect(MediaBrokerIpc.TYPE)))
                .broker
                .get();
    }

    public static MediaToken newToken(GlobalScope scope) {
        return new MediaToken(scope.agent().process().random().nextLong());
    }
}
