package dev.cutaway.internal.renderer.media.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.cutaway.internal.protocol.media.Sample;
import dev.cutaway.internal.protocol.media.TrackFormat;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The PCM of a RIFF WAVE file, cut into samples of equal length. */
record WavTrack(TrackFormat.Pcm format, byte[] file, int start, int frames) implements Track {
    private static final int SAMPLE_FRAMES = 2048;
    private static final int INTEGER = 1;
    private static final int FLOAT = 3;
    private static final int EXTENSIBLE = 0xfffe;
    /** What a recorder writes that did not know the length. */
    private static final long UNKNOWN_SIZE = 0xffffffffL;

    static Clip read(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        TrackFormat.Pcm format = null;
        for (int at = 12; at + 8 <= file.length; ) {
            String id = new String(file, at, 4, ISO_8859_1);
            long claimed = Integer.toUnsignedLong(bytes.getInt(at + 4));
            int left = file.length - at - 8;
            if (claimed > left && claimed != UNKNOWN_SIZE) {
                throw new BadMedia(
                        "it is truncated: a chunk should have %d bytes, and has %d".formatted(claimed, left));
            }
            int size = (int) Math.min(claimed, left);
            if (id.equals("fmt ")) {
                format = formatOf(bytes.slice(at + 8, size).order(ByteOrder.LITTLE_ENDIAN));
            } else if (id.equals("data") && format != null) {
                int frames = size / format.frameBytes();
                return new Clip(
                        Clip.time(frames, format.sampleRate()),
                        List.of(new WavTrack(format, file, at + 8, frames)),
                        new byte[0]);
            }
            at += 8 + size + size % 2;
        }
        throw new BadMedia("it is truncated, or lacks a format chunk followed by a data chunk");
    }

    private static TrackFormat.Pcm formatOf(ByteBuffer chunk) {
        int encoding = chunk.getChar(0) == EXTENSIBLE ? chunk.getChar(24) : chunk.getChar(0);
        if (encoding != INTEGER && encoding != FLOAT) {
            throw new BadMedia("its encoding is number " + encoding + ", and only PCM is supported");
        }
        return new TrackFormat.Pcm(chunk.getInt(4), chunk.getChar(2), chunk.getChar(14), encoding == FLOAT);
    }

    @Override
    public int size() {
        return (frames + SAMPLE_FRAMES - 1) / SAMPLE_FRAMES;
    }

    @Override
    public Sample sample(int index) {
        int first = index * SAMPLE_FRAMES;
        int end = Math.min(frames, first + SAMPLE_FRAMES);
        return new Sample(
                Clip.time(first, format.sampleRate()),
                Arrays.copyOfRange(file, start + first * format.frameBytes(), start + end * format.frameBytes()),
                Optional.empty());
    }

    @Override
    public int startFor(Duration time) {
        return (int) Math.min(size(), time.multipliedBy(format.sampleRate()).toSeconds() / SAMPLE_FRAMES);
    }
}
