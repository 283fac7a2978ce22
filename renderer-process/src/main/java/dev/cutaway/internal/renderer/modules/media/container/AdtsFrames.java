package dev.cutaway.internal.renderer.modules.media.container;

import dev.cutaway.internal.protocol.media.TrackFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** <a href="https://w3c.github.io/mse-byte-stream-format-mpeg-audio/">AAC in ADTS frames</a>. Each frame names its format, and none its time. */
final class AdtsFrames extends SegmentParser {
    private static final int[] RATES = {
        96_000, 88_200, 64_000, 48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 12_000, 11_025, 8000, 7350
    };
    private static final int HEADER = 7;
    private static final int ID3 = 0x494433;
    private static final int ID3_HEADER = 10;
    private static final int SOUND_FRAMES = 1024;

    private TrackFormat.@Nullable Aac format;
    private long framesOfFormat;

    @Override
    public boolean isInMediaSegment() {
        return false;
    }

    @Override
    int read(Listener listener) {
        if (waiting() < ID3_HEADER) {
            return 0;
        }
        long header = unread().getLong();
        if (header >>> 40 == ID3) {
            int length = 0;
            for (int at = 6; at < ID3_HEADER; at++) {
                length = length << 7 | (unread().get(at) & 0x7f);
            }
            return waiting() < ID3_HEADER + length ? 0 : ID3_HEADER + length;
        }
        int headerLength = bits(header, 15, 1) == 1 ? HEADER : HEADER + 2;
        int rate = bits(header, 18, 4);
        int length = bits(header, 30, 13);
        if (bits(header, 0, 12) != 0xfff
                || bits(header, 13, 2) != 0
                || rate >= RATES.length
                || length <= headerLength) {
            throw new BadMedia("it is not a series of ADTS frames");
        }
        if (waiting() < length) {
            return 0;
        }
        int packed = (bits(header, 16, 2) + 1) << 11 | rate << 7 | bits(header, 23, 3) << 3;
        byte[] config = {(byte) (packed >> 8), (byte) packed};
        if (format == null || !Arrays.equals(format.config(), config)) {
            format = new TrackFormat.Aac(config);
            framesOfFormat = 0;
            listener.didReadInitialization(Double.POSITIVE_INFINITY, List.of(format));
        }
        // Rounded as a running sum, so that the error does not add up.
        long each = SOUND_FRAMES * CodedFrame.PER_SECOND;
        long duration = (framesOfFormat + 1) * each / RATES[rate] - framesOfFormat * each / RATES[rate];
        framesOfFormat++;
        listener.didReadFrames(List.of(new CodedFrame(
                format, 0, 0, duration, true, copy(headerLength, length - headerLength), Optional.empty())));
        return length;
    }

    private static int bits(long word, int from, int count) {
        return (int) (word << from >>> (Long.SIZE - count));
    }
}
