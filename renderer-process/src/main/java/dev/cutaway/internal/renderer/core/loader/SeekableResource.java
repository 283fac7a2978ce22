package dev.cutaway.internal.renderer.core.loader;

import dev.cutaway.internal.protocol.network.ByteRange;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.SeekableBody;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Remote;
import java.util.List;
import java.util.function.Consumer;

/** A response whose large body stays with the network service, until this is closed. */
public final class SeekableResource implements LoadResult {
    private final GlobalScope scope;
    private final ResponseHead head;
    private final Remote<SeekableBody> body;
    private boolean closed;

    SeekableResource(GlobalScope scope, ResponseHead head, PendingRemote<SeekableBody> body) {
        this.scope = scope;
        this.head = head;
        this.body = body.bind(scope.sequence());
    }

    public ResponseHead head() {
        return head;
    }

    /**
     * Neither callback runs once this is closed.
     *
     * @param failed gets a clause that names the cause
     */
    public void read(List<ByteRange> ranges, Consumer<List<byte[]>> done, Consumer<String> failed) {
        scope.sequence()
                .whenDone(
                        body.get().read(ranges),
                        pieces -> pieces.ifPresentOrElse(
                                bytes -> didRead(bytes, done),
                                () -> deliver(() -> failed.accept("its file has changed or gone while it was read"))),
                        lost -> deliver(() -> failed.accept("the network service that held it has gone")));
    }

    public void close() {
        closed = true;
        body.close();
    }

    private void didRead(List<byte[]> pieces, Consumer<List<byte[]>> done) {
        pieces.forEach(piece -> scope.agent().responses().didReceive(head.url(), piece.length));
        deliver(() -> done.accept(pieces));
    }

    private void deliver(Runnable news) {
        scope.deliver(() -> {
            if (!closed) {
                news.run();
            }
        });
    }
}
