package dev.cutaway.internal.plugin;

import dev.cutaway.internal.protocol.media.AudioFormat;
import dev.cutaway.internal.protocol.media.AudioSink;
import dev.cutaway.internal.protocol.media.AudioWriter;
import dev.cutaway.internal.protocol.plugin.PluginServiceHost;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.plugin.AudioConfig;
import dev.cutaway.plugin.AudioStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A module's stream. It connects on first use, and again on the first use after the media process has died. */
final class RingStream implements AudioStream {
    private final Sequence sequence;
    private final PluginServiceHost browser;
    private final ModuleGuard guard;
    private final AudioFormat format;
    private @Nullable AudioWriter writer;
    private @Nullable Consumer<float[][]> source;
    private Runnable errorHandler = () -> {};
    private double volume = 1;
    private double rate = 1;
    private boolean closed;

    RingStream(Sequence sequence, PluginServiceHost browser, ModuleGuard guard, AudioConfig config) {
        this.sequence = sequence;
        this.browser = browser;
        this.guard = guard;
        AudioConfig.Encoding encoding = config.encoding();
        boolean integers =
                encoding == AudioConfig.Encoding.INT16_INTERLEAVED || encoding == AudioConfig.Encoding.INT16_PLANAR;
        boolean planar =
                encoding == AudioConfig.Encoding.INT16_PLANAR || encoding == AudioConfig.Encoding.FLOAT32_PLANAR;
        format = new AudioFormat(
                config.sampleRate(),
                config.channels(),
                integers ? AudioFormat.SampleType.INT16 : AudioFormat.SampleType.FLOAT32,
                planar ? AudioFormat.Layout.PLANAR : AudioFormat.Layout.INTERLEAVED,
                config.bufferFrames());
    }

    @Override
    public void setSource(@Nullable Consumer<float[][]> source) {
        this.source = source == null ? null : buffer -> guard.run(() -> source.accept(buffer));
        if (writer != null) {
            writer.setSource(this.source);
        }
    }

    @Override
    public void setErrorHandler(Runnable handler) {
        errorHandler = handler;
    }

    @Override
    public int push(float[]... channels) {
        if (channels.length != format.channels() || channels[0].length != channels[channels.length - 1].length) {
            throw new IllegalArgumentException("the stream takes " + format.channels() + " arrays of one length");
        }
        return connected().push(channels);
    }

    @Override
    public void start() {
        connected().sink().start();
    }

    @Override
    public void stop() {
        if (writer != null) {
            writer.sink().stop();
        }
    }

    @Override
    public void setVolume(double volume) {
        this.volume = inRange("volume", volume, 0, 1);
        connected().sink().setVolume(volume);
    }

    @Override
    public void setPlaybackRate(double rate) {
        this.rate = inRange("playback rate", rate, AudioSink.SLOWEST, AudioSink.FASTEST);
        connected().sink().setPlaybackRate(rate);
    }

    @Override
    public long consumedFrames() {
        return writer == null ? 0 : writer.consumed();
    }

    @Override
    public int underruns() {
        return writer == null ? 0 : writer.underruns();
    }

    @Override
    public void close() {
        closed = true;
        disconnect();
    }

    private AudioWriter connected() {
        if (closed) {
            throw new IllegalStateException("the stream is closed");
        }
        if (writer != null) {
            return writer;
        }
        AudioWriter opened = new AudioWriter(sequence, format, browser::createAudioSink);
        writer = opened;
        opened.onLost(() -> {
            disconnect();
            guard.run(errorHandler);
        });
        opened.sink().setVolume(volume);
        opened.sink().setPlaybackRate(rate);
        opened.setSource(source);
        return opened;
    }

    private void disconnect() {
        if (writer != null) {
            writer.close();
            writer = null;
        }
    }

    private static double inRange(String what, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(
                    "the %s must be from %s to %s, not %s".formatted(what, least, most, value));
        }
        return value;
    }
}
