package dev.cutaway.internal.renderer.modules.media.container;

import dev.cutaway.internal.protocol.media.TrackFormat;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** Reads one <a href="https://w3c.github.io/mse-byte-stream-format-registry/">format of byte stream</a>, which may be cut anywhere. */
public abstract class SegmentParser {
    /** Hears what the stream holds, in its order. It may throw {@link BadMedia}. */
    public interface Listener {
        /** @param duration in seconds; infinite if the segment does not tell */
        void didReadInitialization(double duration, List<TrackFormat> tracks);

        void didReadFrames(List<CodedFrame> frames);

        /** The {@code pssh} boxes of a segment. */
        void didReadKeyHints(byte[] initData);
    }

    private byte[] bytes = new byte[0];
    private int start;
    private int end;
    private long position;

    public static SegmentParser forMp4() {
        return new Mp4Segments();
    }

    public static SegmentParser forAdts() {
        return new AdtsFrames();
    }

    /** Reads as far as it can, and keeps the rest. Throws {@link BadMedia}. */
    public final void append(byte[] more, Listener listener) {
        if (bytes.length - end < more.length) {
            int kept = waiting();
            bytes = Arrays.copyOfRange(bytes, start, start + 2 * kept + more.length);
            start = 0;
            end = kept;
        }
        System.arraycopy(more, 0, bytes, end, more.length);
        end += more.length;
        try {
            for (int used = read(listener); used > 0; used = read(listener)) {
                start += used;
                position += used;
            }
        } catch (BufferUnderflowException
                | IndexOutOfBoundsException
                | ArithmeticException
                | IllegalArgumentException e) {
            throw new BadMedia("one of its headers is truncated or damaged");
        }
        if (waiting() == 0) {
            dropBytes();
        }
    }

    /** Forgets the segment that it is in, but not the latest initialization segment. */
    public void reset() {
        dropBytes();
    }

    /** How many bytes it keeps until more come. */
    public final int waiting() {
        return end - start;
    }

    /** Whether what it keeps can never become a segment, however much more comes. */
    public boolean isAtStrayBytes() {
        return false;
    }

    public abstract boolean isInMediaSegment();

    /** Returns how many of the waiting bytes it is done with, or 0 if it needs more. */
    abstract int read(Listener listener);

    final ByteBuffer unread() {
        return ByteBuffer.wrap(bytes).slice(start, waiting());
    }

    /** Of the first waiting byte, in the whole stream. */
    final long position() {
        return position;
    }

    final byte[] copy(int offset, int length) {
        return Arrays.copyOfRange(bytes, start + offset, start + offset + length);
    }

    private void dropBytes() {
        bytes = new byte[0];
        start = 0;
        end = 0;
    }
}
