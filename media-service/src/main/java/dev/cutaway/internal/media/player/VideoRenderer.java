package dev.cutaway.internal.media.player;

import dev.cutaway.internal.media.codec.DecodeException;
import dev.cutaway.internal.media.codec.VideoDecoder;
import dev.cutaway.internal.protocol.media.Decryptor;
import dev.cutaway.internal.protocol.media.MediaSurface;
import dev.cutaway.internal.protocol.media.Sample;
import dev.cutaway.internal.protocol.media.SurfaceWriter;
import dev.cutaway.internal.protocol.media.TrackFormat;
import dev.cutaway.internal.simulation.ForeignThread;
import java.time.Duration;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decodes a few pictures ahead, and shows the newest that the audio clock has reached. */
final class VideoRenderer {
    /** Enough to put B-frames back in order. */
    private static final int AHEAD = 4;

    private record Decoded(Duration time, SurfaceWriter.Frame frame, TrackFormat.H264 format) {}

    private final SurfaceWriter surface;
    private final Consumer<TrackFormat.H264> resized;
    private final Queue<Decoded> ready = new PriorityQueue<>(Comparator.comparing(Decoded::time));
    private TrackFormat.H264 format;
    private TrackFormat.H264 shown;
    private ForeignThread thread;
    private VideoDecoder decoder;
    private @Nullable Decoded due;
    private boolean seeking;
    private int decoded;
    private int dropped;

    VideoRenderer(TrackFormat.H264 format, SurfaceWriter surface, Consumer<TrackFormat.H264> resized) {
        this.format = format;
        this.shown = format;
        this.surface = surface;
        this.resized = resized;
        this.thread = VideoDecoder.newThread(format);
        try {
            this.decoder = new VideoDecoder(format, thread);
        } catch (DecodeException e) {
            thread.close();
            throw e;
        }
    }

    void close() {
        thread.close();
    }

    int decoded() {
        return decoded;
    }

    int dropped() {
        return dropped;
    }

    /** Forgets all pictures but the one on the screen. */
    void flush() {
        ready.forEach(picture -> picture.frame().release());
        ready.clear();
        replaceDue(null);
        decoder = new VideoDecoder(format, thread);
        seeking = true;
    }

    /** Shows the picture for this time. Returns false if the samples did not reach that far. */
    boolean advanceTo(Duration time, SampleQueue samples) {
        while (decodeAhead(samples)) {
            // After a seek some picture is shown, even if the first one lies later.
            if (ready.isEmpty() || (ready.element().time().compareTo(time) > 0 && !(seeking && due == null))) {
                show(samples.lastKey().isPresent() ? MediaSurface.Mode.PUNCH_OUT : MediaSurface.Mode.TEXTURE);
                return true;
            }
            // What a seek skips on its way from the key frame was never meant to be seen.
            dropped += due != null && !seeking ? 1 : 0;
            replaceDue(ready.remove());
        }
        return false;
    }

    private boolean decodeAhead(SampleQueue samples) {
        while (ready.size() < AHEAD && !samples.isFinished()) {
            Decryptor.Clear clear = samples.poll();
            if (clear == null) {
                return false;
            }
            Sample sample = clear.sample();
            sample.newFormat().ifPresent(next -> switchTo((TrackFormat.H264) next));
            ready.add(new Decoded(sample.time(), decoder.decode(sample, surface, clear.downscale()), format));
            decoded++;
        }
        return true;
    }

    private void switchTo(TrackFormat.H264 next) {
        // A thread's budget goes by the size of the pictures.
        if (!sameSize(format, next)) {
            thread.close();
            thread = VideoDecoder.newThread(next);
        }
        format = next;
        decoder = new VideoDecoder(next, thread);
    }

    private static boolean sameSize(TrackFormat.H264 one, TrackFormat.H264 other) {
        return one.width() == other.width() && one.height() == other.height();
    }

    private void show(MediaSurface.Mode mode) {
        if (due != null) {
            surface.present(due.frame(), mode);
            if (!sameSize(shown, due.format())) {
                shown = due.format();
                resized.accept(shown);
            }
        }
        due = null;
        seeking = false;
    }

    private void replaceDue(@Nullable Decoded next) {
        if (due != null) {
            due.frame().release();
        }
        due = next;
    }
}
