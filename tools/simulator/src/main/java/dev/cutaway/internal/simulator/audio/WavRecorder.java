package dev.cutaway.internal.simulator.audio;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.formats.FormatException;
import dev.cutaway.internal.browser.media.Speaker;
import dev.cutaway.internal.formats.input.InputFiles;
import dev.cutaway.internal.formats.output.AtomicFile;
import dev.cutaway.internal.protocol.media.DeviceSound;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Writes the sound from its first frame to its last as 16-bit PCM. It replaces the file on closing, whole or not at all. */
public final class WavRecorder implements Speaker, AutoCloseable {
    private static final int HEADER_BYTES = 44;
    private static final long MOST_BYTES = Integer.MAX_VALUE - HEADER_BYTES;

    private final Path file;
    private final Path draft;
    private long firstFrame = -1;
    private @Nullable IOException failure;
    private boolean closed;

    /** @throws FormatException if the file cannot be written */
    public WavRecorder(Path file) {
        this.file = file;
        try {
            draft = AtomicFile.draftFor(file);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
        try {
            Files.write(draft, header(0));
        } catch (IOException e) {
            discard();
            throw cannotWrite(e);
        }
    }

    @Override
    public synchronized void play(DeviceSound sound) throws IOException {
        firstFrame = firstFrame < 0 ? sound.firstFrame() : firstFrame;
        long offset = (sound.firstFrame() - firstFrame) * DeviceSound.FRAME_BYTES;
        long end = offset + sound.pcm().length;
        if (end > MOST_BYTES) {
            throw new IOException("The sound from here on is lost: " + file + " would be larger than 2 GiB");
        } else if (closed) {
            return;
        }
        try (RandomAccessFile out = new RandomAccessFile(draft.toFile(), "rw")) {
            // What is skipped reads as zeros, which is silence.
            out.seek(HEADER_BYTES + offset);
            out.write(sound.pcm());
            out.seek(0);
            out.write(header((int) end));
        } catch (IOException e) {
            failure = e;
            // The room is better left to the run's other outputs.
            Files.deleteIfExists(draft);
            throw new IOException("The sound is lost: " + cannotWrite(e).getMessage(), e);
        }
    }

    /** For a run that never began: leaves the old file as it was. */
    public synchronized void discard() {
        closed = true;
        var unused = draft.toFile().delete();
    }

    /** @throws FormatException if any sound could not be written; the old file is then as it was */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            if (failure != null) {
                Files.deleteIfExists(draft);
                throw failure;
            }
            AtomicFile.publish(draft, file);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private FormatException cannotWrite(IOException cause) {
        return new FormatException("", 0, "cannot write %s: %s".formatted(file, InputFiles.describe(cause)));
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
