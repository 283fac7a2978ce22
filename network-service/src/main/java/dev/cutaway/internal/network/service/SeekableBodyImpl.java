package dev.cutaway.internal.network.service;

import dev.cutaway.internal.network.transport.Body;
import dev.cutaway.internal.protocol.network.ByteRange;
import dev.cutaway.internal.protocol.network.SeekableBody;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.Receiver;
import dev.cutaway.ipc.Sequence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Serves pieces of one response that its renderer was allowed to have. */
final class SeekableBodyImpl implements SeekableBody {
    private final Body body;
    private final Consumer<IOException> onFailure;
    private final Receiver<SeekableBody> receiver;

    SeekableBodyImpl(
            Sequence sequence, PendingReceiver<SeekableBody> pending, Body body, Consumer<IOException> onFailure) {
        this.body = body;
        this.onFailure = onFailure;
        this.receiver = pending.bind(sequence, this);
    }

    @Override
    public CompletableFuture<Optional<List<byte[]>>> read(List<ByteRange> ranges) {
        if (ranges.stream().anyMatch(range -> range.end() > body.length())
                || ranges.stream().mapToLong(ByteRange::length).sum() > MOST_BYTES) {
            receiver.reportBadMessage("it asked for bytes beyond a body's end, or for too many at once");
            return CompletableFuture.completedFuture(Optional.empty());
        }
        try {
            List<byte[]> pieces = new ArrayList<>();
            for (ByteRange range : ranges) {
                pieces.add(body.read(range));
            }
            return CompletableFuture.completedFuture(Optional.of(pieces));
        } catch (IOException unreadable) {
            onFailure.accept(unreadable);
            return CompletableFuture.completedFuture(Optional.empty());
        }
    }
}
