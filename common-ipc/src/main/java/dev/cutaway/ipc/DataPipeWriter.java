package dev.cutaway.ipc;

import dev.cutaway.ipc.internal.ports.FolderUnusableException;
import dev.cutaway.ipc.internal.ports.Message;
import dev.cutaway.ipc.internal.ports.Region;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The writing end of a data pipe. Use it on its sequence.
 *
 * <p>What the reader is not ready for waits here. To keep that small, write only while {@link
 * #isWritable()}, and go on from {@link #whenWritable}.
 */
public final class DataPipeWriter implements AutoCloseable {
    private static final int MAX_CHUNK = 256 * 1024;
    private static final int SMALLEST_RING_CHUNK = 4096;

    private final Sequence sequence;
    private final DataPipe pipe;
    private final BoundPort bound;
    private final Deque<ByteBuffer> waiting = new ArrayDeque<>();
    private final List<Runnable> onWritable = new ArrayList<>();
    private final DisconnectHandlers handlers = new DisconnectHandlers();
    private @Nullable ByteBuffer ring;
    private boolean triedRing;
    private int ringPosition;
    private long credit;
    private long sent;
    private boolean closing;
    private boolean done;

    private DataPipeWriter(Sequence sequence) {
        List<PortEnd> ends = PortEnd.newPair();
        this.sequence = sequence;
        this.pipe = new DataPipe(ends.get(1));
        this.bound = new BoundPort(ends.get(0).portIn(sequence.node), sequence, new Inbox());
        bound.startReading();
    }

    /** Makes a data pipe. */
    public static DataPipeWriter create(Sequence sequence) {
        return new DataPipeWriter(sequence);
    }

    /** The reading end, to send to whoever reads. */
    public DataPipe pipe() {
        return pipe;
    }

    /** Adds a copy of some bytes. They are dropped if the reader has gone. */
    public void write(byte[] bytes) {
        write(ByteBuffer.wrap(bytes));
    }

    /** Adds a copy of a buffer's remaining bytes, and consumes them. */
    public void write(ByteBuffer bytes) {
        if (closing) {
            throw new IllegalStateException("this data pipe was closed");
        } else if (done || sequence.runner.isSilenced()) {
            bytes.position(bytes.limit());
        } else if (waiting.isEmpty()) {
            sendWithinCredit(bytes);
        }
        if (bytes.hasRemaining()) {
            waiting.add(copy(bytes, bytes.remaining()));
        }
    }

    /** Whether the reader is ready for more. */
    public boolean isWritable() {
        return !done && !closing && credit > 0 && waiting.isEmpty();
    }

    /** Runs a task once, when the reader is ready for more. It never runs if the reader goes first. */
    public void whenWritable(Runnable task) {
        onWritable.add(task);
        if (isWritable()) {
            sequence.post(this::runWritableTasks);
        }
    }

    /** Adds a handler that runs if the reader goes before all bytes and the end have been sent. */
    public DataPipeWriter onDisconnect(Consumer<DisconnectReason> handler) {
        handlers.add(handler, sequence);
        return this;
    }

    /** Ends the stream after all that was written. */
    @Override
    public void close() {
        closing = true;
        sendWaiting();
    }

    /** Breaks the stream off. What still waits here is dropped, and the reader is told why. */
    public void abort(String description) {
        finish(DisconnectReason.closed(description));
    }

    private void finish(DisconnectReason reason) {
        done = true;
        waiting.clear();
        onWritable.clear();
        bound.close(reason);
    }

    private void sendWaiting() {
        while (!waiting.isEmpty() && credit > 0) {
            sendWithinCredit(waiting.getFirst());
            if (!waiting.getFirst().hasRemaining()) {
                waiting.removeFirst();
            }
        }
        if (closing && !done && waiting.isEmpty()) {
            bound.port.send(DataPipeProtocol.count(sequence, DataPipeProtocol.END, 0));
            finish(DisconnectReason.CLOSED);
        }
    }

    private void sendWithinCredit(ByteBuffer bytes) {
        while (bytes.hasRemaining() && credit > 0) {
            int length = (int) Math.min(credit, Math.min(bytes.remaining(), MAX_CHUNK));
            ByteBuffer shared = sent >= DataPipeProtocol.WINDOW && length >= SMALLEST_RING_CHUNK ? ring() : null;
            if (shared != null) {
                length = Math.min(length, DataPipeProtocol.WINDOW - ringPosition);
                shared.put(ringPosition, bytes, bytes.position(), length);
                bytes.position(bytes.position() + length);
                ringPosition = (ringPosition + length) % DataPipeProtocol.WINDOW;
                bound.port.send(DataPipeProtocol.count(sequence, DataPipeProtocol.BYTES_IN_RING, length));
            } else {
                bound.port.send(
                        DataPipeProtocol.message(sequence, DataPipeProtocol.BYTES, copy(bytes, length), List.of()));
            }
            credit -= length;
            sent += length;
        }
    }

    /** Null if there is no room for shared memory, which only makes the stream slower. */
    private @Nullable ByteBuffer ring() {
        if (!triedRing) {
            triedRing = true;
            try {
                Region region = sequence.node.regions().allocate(DataPipeProtocol.WINDOW);
                try {
                    bound.port.send(DataPipeProtocol.message(
                            sequence, DataPipeProtocol.RING, ByteBuffer.allocate(0), List.of(region.duplicate(false))));
                    ring = region.buffer();
                } finally {
                    region.discard();
                }
            } catch (FolderUnusableException full) {
                return null;
            }
        }
        return ring;
    }

    private void runWritableTasks() {
        if (isWritable()) {
            List<Runnable> tasks = List.copyOf(onWritable);
            onWritable.clear();
            tasks.forEach(Runnable::run);
        }
    }

    private static ByteBuffer copy(ByteBuffer source, int length) {
        byte[] bytes = new byte[length];
        source.get(bytes);
        return ByteBuffer.wrap(bytes);
    }

    private final class Inbox implements BoundPort.Reader {
        @Override
        public void onMessage(Message message) {
            int granted = DataPipeProtocol.countIn(message);
            boolean isCredit = message.header().methodId() == DataPipeProtocol.CREDIT
                    && message.attachments().isEmpty();
            if (!isCredit || granted <= 0 || credit + granted > DataPipeProtocol.WINDOW) {
                onClosed(DataPipeProtocol.refuse(sequence, message));
                return;
            }
            credit += granted;
            sendWaiting();
            runWritableTasks();
        }

        @Override
        public void onClosed(DisconnectReason reason) {
            finish(reason);
            handlers.run(reason, sequence);
        }

        @Override
        public void onSequenceClosed() {
            done = true;
        }
    }
}
