package dev.cutaway.internal.simulator.audio;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.browser.media.Speaker;
import dev.cutaway.internal.protocol.media.DeviceSound;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the sound from its first frame to its last as 16-bit PCM. The file is a valid WAV after every write. */
public final class WavRecorder implements Speaker {
    private static final int HEADER_BYTES = 44;
    private static final long MOST_BYTES = Integer.MAX_VALUE - HEADER_BYTES;

    private final Path file;
    private long firstFrame = -1;

    /** Replaces the file by one without sound. Throws {@link UncheckedIOException} if it cannot. */
    public WavRecorder(Path file) {
        this.file = file;
        try {
            Files.write(file, header(0));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file, e);
        }
    }

    @Override
    public void play(DeviceSound sound) throws IOException {
        firstFrame = firstFrame < 0 ? sound.firstFrame() : firstFrame;
        long offset = (sound.firstFrame() - firstFrame) * DeviceSound.FRAME_BYTES;
        long end = offset + sound.pcm().length;
        if (end > MOST_BYTES) {
            throw new IOException(file + " would be larger than 2 GiB");
        }
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            // What is skipped reads as zeros, which is silence.
            out.seek(HEADER_BYTES + offset);
            out.write(sound.pcm());
            out.seek(0);
            out.write(header((int) end));
        }
    }

    private static byte[] header(int dataBytes) {
        byte[] header = new byte[HEADER_BYTES];
        ByteBuffer out = ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN);
        out.put("RIFF".getBytes(UTF_8)).putInt(HEADER_BYTES - 8 + dataBytes).put("WAVE".getBytes(UTF_8));
        out.put("fmt ".getBytes(UTF_8)).putInt(16).putShort((short) 1).putShort((short) DeviceSound.CHANNELS);
        out.putInt(DeviceSound.SAMPLE_RATE).putInt(DeviceSound.SAMPLE_RATE * DeviceSound.FRAME_BYTES);
        out.putShort((short) DeviceSound.FRAME_BYTES).putShort((short) Short.SIZE);
        out.put("data".getBytes(UTF_8)).putInt(dataBytes);
        return header;
    }
}
