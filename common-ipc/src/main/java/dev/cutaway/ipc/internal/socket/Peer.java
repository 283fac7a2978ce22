package dev.cutaway.ipc.internal.socket;

import dev.cutaway.ipc.wire.Pickle;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Another process, and what waits to be written to it. Packets that come close together share a write. */
final class Peer {
    /** How many bytes may wait for a process before it counts as gone. */
    static final long MAX_UNSENT_BYTES = 128L * 1024 * 1024;

    private static final int OVERHEAD_BYTES = 48;
    private static final int BATCH_BYTES = 64 * 1024;
    private static final long BURST_GAP_NANOS = 4000;

    private record Packet(Lane lane, byte[] bytes) {}

    final String name;
    private final Mesh mesh;
    private final Runnable flush = this::flush;
    private List<Packet> outbox = new ArrayList<>();
    private long unsentBytes;
    private boolean flushPosted;
    private long lastFlushNanos = System.nanoTime();
    private boolean overflowed;
    private @Nullable Channel channel;
    private boolean gone;

    Peer(String name, Mesh mesh) {
        this.name = name;
        this.mesh = mesh;
    }

    synchronized void send(Lane lane, byte[] bytes) {
        if (gone || overflowed) {
            return;
        } else if (unsentBytes > MAX_UNSENT_BYTES) {
            overflowed = true;
            outbox.clear();
            mesh.execute(() -> mesh.cutOff(this));
            return;
        }
        outbox.add(new Packet(lane, bytes));
        unsentBytes += OVERHEAD_BYTES + bytes.length;
        postFlush();
    }

    void send(Pickle meshPacket) {
        send(Lane.MESH, meshPacket.toByteArray());
    }

    synchronized void attach(Channel connected) {
        channel = connected;
        postFlush();
    }

    synchronized @Nullable Channel channel() {
        return channel;
    }

    synchronized boolean isGone() {
        return gone;
    }

    /** Drops what waits, and says whether this is news. */
    synchronized boolean markGone() {
        boolean news = !gone;
        gone = true;
        channel = null;
        outbox = new ArrayList<>();
        notifyAll();
        return news;
    }

    /** Waits until the operating system has all that was sent, or the deadline has passed. */
    synchronized void awaitDrained(long deadlineNanos) throws InterruptedException {
        for (long left = deadlineNanos - System.nanoTime();
                !gone && unsentBytes > 0 && left > 0;
                left = deadlineNanos - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
    }

    private void postFlush() {
        if (channel == null || flushPosted || outbox.isEmpty()) {
            return;
        }
        flushPosted = true;
        // A lone packet goes at once, so that the other side works while this task goes on.
        if (channel.eventLoop().inEventLoop() && System.nanoTime() - lastFlushNanos > BURST_GAP_NANOS) {
            flush();
        } else {
            mesh.execute(flush);
        }
    }

    private void flush() {
        List<Packet> packets;
        Channel out;
        synchronized (this) {
            flushPosted = false;
            out = channel;
            packets = outbox;
            outbox = new ArrayList<>();
        }
        if (out != null) {
            for (int next = 0; next < packets.size(); ) {
                next = writeBatch(out, packets, next);
            }
            out.flush();
            lastFlushNanos = System.nanoTime();
        }
    }

    /** Writes some packets as one buffer, and returns the index of the next. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private int writeBatch(Channel out, List<Packet> packets, int first) {
        int end = first;
        int size = 0;
        while (end < packets.size() && size < BATCH_BYTES) {
            size += Connection.PREFIX_BYTES + packets.get(end++).bytes().length;
        }
        ByteBuf batch = out.alloc().ioBuffer(size);
        for (int i = first; i < end; i++) {
            Connection.write(batch, packets.get(i).lane(), packets.get(i).bytes());
        }
        long weight = size + (long) (end - first) * (OVERHEAD_BYTES - Connection.PREFIX_BYTES);
        out.write(batch).addListener(done -> onWritten(weight));
        return end;
    }

    private synchronized void onWritten(long weight) {
        unsentBytes -= weight;
        if (unsentBytes == 0) {
            notifyAll();
        }
    }
}
