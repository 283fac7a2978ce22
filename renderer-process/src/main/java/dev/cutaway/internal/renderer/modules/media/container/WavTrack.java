package dev.cutaway.internal.renderer.modules.media.container;

import dev.cutaway.internal.protocol.media.TrackFormat;
import dev.cutaway.internal.protocol.network.ByteRange;
import java.time.Duration;
import java.util.Optional;

/** The PCM of a RIFF WAVE file, cut into samples of equal length. */
record WavTrack(TrackFormat.Pcm format, long start, int frames) implements Track {
    private static final int SAMPLE_FRAMES = 2048;

    @Override
    public int size() {
        return (frames + SAMPLE_FRAMES - 1) / SAMPLE_FRAMES;
    }

    @Override
    public SampleLocation locate(int index) {
        int first = index * SAMPLE_FRAMES;
        int end = Math.min(frames, first + SAMPLE_FRAMES);
        return new SampleLocation(
                Clip.time(first, format.sampleRate()),
                new ByteRange(start + (long) first * format.frameBytes(), (end - first) * format.frameBytes()),
                Optional.empty());
    }

    @Override
    public int startFor(Duration time) {
        return (int) Math.min(size(), time.multipliedBy(format.sampleRate()).toSeconds() / SAMPLE_FRAMES);
    }
}
