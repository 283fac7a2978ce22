package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.ipc.SharedMemory;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The producer's end of a surface: a pool of buffers with counted references. A buffer is used again only when neither
 * the producer nor the GPU process holds it. A new GPU process is sent the current picture.
 */
public final class SurfaceWriter implements AutoCloseable {
    /** A reference to a picture, which starts with a count of one. */
    public final class Frame {
        private final DecodeTarget target;
        private int references = 1;

        private Frame(DecodeTarget target) {
            this.target = target;
        }

        public ByteBuffer planes() {
            return buffers.get(target.buffer()).buffer();
        }

        public void release() {
            if (--references == 0) {
                free.add(target.buffer());
            }
        }

        private void retain() {
            references++;
        }
    }

    private final Sequence sequence;
    private final Consumer<PendingReceiver<MediaSurface>> connect;
    private final List<SharedMemory> buffers = new ArrayList<>();
    private final Deque<Integer> free = new ArrayDeque<>();
    private final Deque<Frame> heldByGpu = new ArrayDeque<>();
    private final Set<Integer> shared = new HashSet<>();
    private @Nullable Remote<MediaSurface> surface;
    private @Nullable Frame current;
    private Runnable repeat = () -> {};

    public SurfaceWriter(Sequence sequence, Consumer<PendingReceiver<MediaSurface>> connect) {
        this.sequence = sequence;
        this.connect = connect;
    }

    public Frame acquire(DecodeTarget.Format format, int width, int height, DecodeTarget.Region content) {
        DecodeTarget target =
                new DecodeTarget(free.isEmpty() ? buffers.size() : free.element(), format, width, height, content);
        if (free.poll() == null) {
            buffers.add(SharedMemory.allocate(sequence, target.bytes()));
        } else if (buffers.get(target.buffer()).size() < target.bytes()) {
            buffers.set(target.buffer(), SharedMemory.allocate(sequence, target.bytes()))
                    .close();
            shared.remove(target.buffer());
        }
        return new Frame(target);
    }

    /** Takes over the caller's reference. */
    public void present(Frame frame, MediaSurface.Mode mode) {
        show(frame, () -> {
            frame.retain();
            heldByGpu.add(frame);
            sequence.whenDone(share(frame).present(frame.target, mode), this::keepOnly);
        });
    }

    /** Has the GPU process draw the picture itself. The callback gets what was wrong with the commands. */
    public void execute(int[] words, int width, int height, Consumer<Optional<String>> done) {
        DecodeTarget.checkSize(width, height);
        int rows = words.length / DecodeTarget.LONGEST_SIDE + 1;
        Frame frame =
                acquire(DecodeTarget.Format.RGBA, DecodeTarget.LONGEST_SIDE, rows, new DecodeTarget.Region(0, 0, 1, 1));
        frame.planes().asIntBuffer().put(words);
        CompletableFuture<Optional<String>> verdict = new CompletableFuture<>();
        sequence.whenDone(verdict, done);
        show(frame, () -> {
            frame.retain();
            sequence.whenDone(
                    share(frame).execute(frame.target.buffer(), words.length, width, height),
                    problem -> {
                        frame.release();
                        verdict.complete(problem);
                    },
                    lost -> frame.release());
        });
    }

    /** How many buffers there are, which is the most that were ever in use at once. */
    public int bufferCount() {
        return buffers.size();
    }

    @Override
    public void close() {
        if (surface != null) {
            surface.close();
        }
        buffers.forEach(SharedMemory::close);
    }

    private void show(Frame frame, Runnable send) {
        if (current != null) {
            current.release();
        }
        current = frame;
        repeat = send;
        send.run();
    }

    private MediaSurface share(Frame frame) {
        if (surface == null) {
            Pipe<MediaSurface> pipe = Pipe.create(MediaSurfaceIpc.TYPE);
            connect.accept(pipe.receiver());
            surface = pipe.remote().bind(sequence).onDisconnect(reason -> didLoseGpu());
        }
        int buffer = frame.target.buffer();
        if (shared.add(buffer)) {
            surface.get().setBuffer(buffer, buffers.get(buffer).readOnly());
        }
        return surface.get();
    }

    private void keepOnly(int buffer) {
        while (!heldByGpu.isEmpty() && heldByGpu.element().target.buffer() != buffer) {
            heldByGpu.remove().release();
        }
    }

    private void didLoseGpu() {
        surface = null;
        shared.clear();
        keepOnly(-1);
        repeat.run();
    }
}
