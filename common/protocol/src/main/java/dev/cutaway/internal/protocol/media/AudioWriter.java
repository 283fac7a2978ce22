package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Receiver;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.ipc.SharedMemory;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A source's end of an audio stream. The source pushes frames, or sets a callback that is asked for whole buffers. */
public final class AudioWriter implements AutoCloseable {
    private final AudioRing ring;
    private final SharedMemory memory;
    private final Remote<AudioSink> sink;
    private final Receiver<AudioSinkClient> client;
    private @Nullable Consumer<float[][]> source;
    private long written;
    private long consumed;
    private int underruns;

    /** @param connect sends the other ends on their way to the media service */
    public AudioWriter(Sequence sequence, AudioFormat format, Consumer<AudioSinkInit> connect) {
        memory = SharedMemory.allocate(sequence, format.ringBytes());
        ring = new AudioRing(format, memory.buffer());
        Pipe<AudioSink> sinkPipe = Pipe.create(AudioSinkIpc.TYPE);
        Pipe<AudioSinkClient> clientPipe = Pipe.create(AudioSinkClientIpc.TYPE);
        connect.accept(new AudioSinkInit(format, memory.readOnly(), sinkPipe.receiver(), clientPipe.remote()));
        sink = sinkPipe.remote().bind(sequence);
        client = clientPipe.receiver().bind(sequence, this::didConsume);
    }

    public AudioSink sink() {
        return sink.get();
    }

    /** Hears that the media service has gone. */
    public void onLost(Runnable handler) {
        client.onDisconnect(reason -> handler.run());
    }

    public int room() {
        return (int) (ring.capacity() - (written - consumed));
    }

    public long consumed() {
        return consumed;
    }

    public int underruns() {
        return underruns;
    }

    /** Takes as many frames as there is room for, from one array for each channel, and returns their number. */
    public int push(float[][] channels) {
        int frames = copy(channels);
        if (frames > 0) {
            sink.get().didWrite(written);
        }
        return frames;
    }

    /** The callback fills one silent array for each channel: at once, and whenever a buffer's room comes free. */
    public void setSource(@Nullable Consumer<float[][]> source) {
        this.source = source;
        refill();
    }

    @Override
    public void close() {
        source = null;
        sink.close();
        client.close();
        memory.close();
    }

    private void didConsume(long frames, int underrunsSoFar) {
        consumed = frames;
        underruns = underrunsSoFar;
        refill();
    }

    private void refill() {
        AudioFormat format = ring.format();
        long before = written;
        while (source != null && room() >= format.bufferFrames()) {
            float[][] buffer = new float[format.channels()][format.bufferFrames()];
            source.accept(buffer);
            copy(buffer);
        }
        if (written > before) {
            sink.get().didWrite(written);
        }
    }

    private int copy(float[][] channels) {
        int frames = Math.min(room(), channels[0].length);
        for (int channel = 0; channel < channels.length; channel++) {
            for (int frame = 0; frame < frames; frame++) {
                ring.put(written + frame, channel, channels[channel][frame]);
            }
        }
        written += frames;
        return frames;
    }
}
