package dev.cutaway.internal.gpu.media;

import dev.cutaway.internal.protocol.media.DecodeTarget;
import dev.cutaway.internal.protocol.media.MediaSurface;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.Receiver;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.ipc.SharedMemory;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One producer's buffers, and the picture that it presented last. */
final class SurfaceState implements MediaSurface {
    record Refused(String problem) implements Reason {
        @Override
        public String why() {
            return "the GPU process runs none of the plugin's commands, because " + problem;
        }
    }

    private final Tracer tracer;
    private final Receiver<MediaSurface> receiver;
    private final Map<Integer, SharedMemory> buffers = new TreeMap<>();
    private @Nullable Supplier<MediaPicture> current;

    SurfaceState(Sequence sequence, Tracer tracer, PendingReceiver<MediaSurface> pending) {
        this.tracer = tracer;
        this.receiver = pending.bind(sequence, this);
    }

    void onClose(Runnable handler) {
        receiver.onDisconnect(reason -> {
            buffers.values().forEach(SharedMemory::close);
            handler.run();
        });
    }

    Optional<MediaPicture> picture() {
        return Optional.ofNullable(current).map(Supplier::get);
    }

    @Override
    public void setBuffer(int buffer, SharedMemory memory) {
        Optional.ofNullable(buffers.put(buffer, memory)).ifPresent(SharedMemory::close);
    }

    @Override
    public CompletableFuture<Integer> present(DecodeTarget target, Mode mode) {
        SharedMemory memory = buffers.get(target.buffer());
        if (memory == null || memory.size() < target.bytes()) {
            receiver.reportBadMessage("it presented a picture that its buffer cannot hold");
        } else {
            current = () -> new MediaPicture(
                    target.content().width(),
                    target.content().height(),
                    ColorConversion.toArgb(target, memory.buffer()),
                    mode);
        }
        return CompletableFuture.completedFuture(target.buffer());
    }

    @Override
    public CompletableFuture<Optional<String>> execute(int buffer, int words, int width, int height) {
        try {
            SharedMemory memory = Optional.ofNullable(buffers.get(buffer))
                    .orElseThrow(() -> new IllegalArgumentException("their buffer was never shared"));
            CommandList commands = CommandList.validate(memory.buffer().asIntBuffer(), words, width, height);
            current = () -> new MediaPicture(width, height, commands.run(), Mode.TEXTURE);
            return CompletableFuture.completedFuture(Optional.empty());
        } catch (IllegalArgumentException invalid) {
            String problem = String.valueOf(invalid.getMessage());
            tracer.decision("CommandBuffer", new Refused(problem));
            return CompletableFuture.completedFuture(Optional.of(problem));
        }
    }
}
