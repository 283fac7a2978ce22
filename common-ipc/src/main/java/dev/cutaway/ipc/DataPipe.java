package dev.cutaway.ipc;

import dev.cutaway.ipc.internal.bindings.Handle;
import dev.cutaway.ipc.internal.bindings.Transferable;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * The reading end of a stream of bytes, before reading has begun. It can travel in a message.
 *
 * <p>No byte leaves the writer's process until somebody reads, so none passes through the processes
 * that only hand this end on. Read, send or close it, once.
 */
public final class DataPipe extends Transferable implements AutoCloseable {
    /** Takes a stream on the reader's sequence. Exactly one of the last two methods ends it. */
    public interface Listener {
        /** Some bytes, which are good only during this call. */
        void onData(ByteBuffer chunk);

        /** The writer has closed the pipe, and all its bytes have come. */
        void onEnd();

        /** The writer has aborted, or its process has gone. */
        void onBroken(DisconnectReason reason);
    }

    private final SingleUse<PortEnd> end;

    DataPipe(PortEnd end) {
        this.end = new SingleUse<>("a data pipe", end);
    }

    /** Makes a pipe that holds these bytes and then ends. The sequence serves them. */
    public static DataPipe of(Sequence sequence, byte[] bytes) {
        try (DataPipeWriter writer = DataPipeWriter.create(sequence)) {
            writer.write(bytes);
            return writer.pipe();
        }
    }

    /** Starts reading. */
    public DataPipeReader read(Sequence sequence, Listener listener) {
        return new DataPipeReader(end.take().portIn(sequence.node), sequence, listener);
    }

    /** Starts reading, with each chunk as an array that is the caller's to keep. */
    public DataPipeReader readChunks(
            Sequence sequence, Consumer<byte[]> onChunk, Runnable onEnd, Consumer<DisconnectReason> onBroken) {
        return read(sequence, new Listener() {
            @Override
            public void onData(ByteBuffer chunk) {
                byte[] bytes = new byte[chunk.remaining()];
                chunk.get(bytes);
                onChunk.accept(bytes);
            }

            @Override
            public void onEnd() {
                onEnd.run();
            }

            @Override
            public void onBroken(DisconnectReason reason) {
                onBroken.accept(reason);
            }
        });
    }

    /**
     * Reads to the end. The future fails with a {@link DisconnectedException} if the stream breaks or
     * is longer than {@code maxBytes}, and cancelling it closes the pipe.
     */
    public CompletableFuture<byte[]> readAll(Sequence sequence, int maxBytes) {
        CompletableFuture<byte[]> all = new CompletableFuture<>();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Consumer<DisconnectReason> fail = reason ->
                all.completeExceptionally(new DisconnectedException("a data pipe was not read to its end", reason));
        Consumer<byte[]> collect = chunk -> {
            if (chunk.length > maxBytes - bytes.size()) {
                fail.accept(new DisconnectReason(
                        DisconnectReason.Kind.OVERFLOW, "it holds more than " + maxBytes + " bytes"));
            } else {
                bytes.writeBytes(chunk);
            }
        };
        DataPipeReader reader = readChunks(sequence, collect, () -> all.complete(bytes.toByteArray()), fail);
        Futures.observe(all, (value, failure) -> reader.close());
        return all;
    }

    /** Tells the writer that nobody will read, unless this end was read or sent. */
    @Override
    public void close() {
        end.close(DisconnectReason.CLOSED);
    }

    @Override
    protected Handle toHandle() {
        return end.take();
    }

    @Override
    public String toString() {
        return "data pipe";
    }
}
