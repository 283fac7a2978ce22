package dev.cutaway.ipc;

import dev.cutaway.ipc.internal.ports.Attachment;
import dev.cutaway.ipc.internal.ports.Message;
import dev.cutaway.ipc.internal.ports.Port;
import dev.cutaway.ipc.internal.ports.Region;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reading end of a data pipe, while it is read. Use it on its sequence. */
public final class DataPipeReader implements AutoCloseable {
    private final Sequence sequence;
    private final DataPipe.Listener listener;
    private final BoundPort bound;
    private @Nullable ByteBuffer ring;
    private int ringPosition;
    private int uncredited;
    private volatile boolean done;

    DataPipeReader(Port port, Sequence sequence, DataPipe.Listener listener) {
        this.sequence = sequence;
        this.listener = listener;
        this.bound = new BoundPort(port, sequence, new Inbox());
        port.send(DataPipeProtocol.count(sequence, DataPipeProtocol.CREDIT, DataPipeProtocol.WINDOW));
        bound.startReading();
    }

    /** Stops calling the listener. The writer is held up once a megabyte waits. */
    public void pause() {
        bound.stopReading();
    }

    /** Goes on calling the listener. */
    public void resume() {
        if (!done) {
            bound.startReading();
        }
    }

    /** Stops reading for good, and tells the writer. The listener is not called again. */
    @Override
    public void close() {
        finish(DisconnectReason.CLOSED);
    }

    private void finish(DisconnectReason reason) {
        done = true;
        bound.close(reason);
    }

    private boolean accept(Message message) {
        int kind = message.header().methodId();
        List<Attachment> attachments = message.attachments();
        if (kind == DataPipeProtocol.RING && attachments.size() == 1 && attachments.get(0) instanceof Region region) {
            ring = region.buffer();
            message.discard();
        } else if (!attachments.isEmpty()) {
            return false;
        } else if (kind == DataPipeProtocol.BYTES) {
            deliver(message.payload().asReadOnlyBuffer());
        } else if (kind == DataPipeProtocol.BYTES_IN_RING) {
            int length = DataPipeProtocol.countIn(message);
            if (ring == null || length <= 0 || length > ring.capacity() - ringPosition) {
                return false;
            }
            ByteBuffer chunk = ring.slice(ringPosition, length);
            ringPosition = (ringPosition + length) % ring.capacity();
            deliver(chunk);
        } else if (kind == DataPipeProtocol.END) {
            close();
            listener.onEnd();
        } else {
            return false;
        }
        return true;
    }

    private void deliver(ByteBuffer chunk) {
        uncredited += chunk.remaining();
        listener.onData(chunk);
        if (uncredited >= DataPipeProtocol.WINDOW / 4) {
            bound.port.send(DataPipeProtocol.count(sequence, DataPipeProtocol.CREDIT, uncredited));
            uncredited = 0;
        }
    }

    private final class Inbox implements BoundPort.Reader {
        @Override
        public void onMessage(Message message) {
            if (!accept(message)) {
                onClosed(DataPipeProtocol.refuse(sequence, message));
            }
        }

        @Override
        public void onClosed(DisconnectReason reason) {
            finish(reason);
            listener.onBroken(reason);
        }

        @Override
        public void onSequenceClosed() {
            done = true;
        }
    }
}
