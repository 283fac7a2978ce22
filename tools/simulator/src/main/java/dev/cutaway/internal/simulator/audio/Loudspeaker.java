package dev.cutaway.internal.simulator.audio;

import dev.cutaway.internal.browser.media.Speaker;
import dev.cutaway.internal.protocol.media.DeviceSound;
import java.io.IOException;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/** Plays through Java Sound, which is first touched when there is something to hear.  */
public final class Loudspeaker implements Speaker, AutoCloseable {
    private static final int SECOND = DeviceSound.SAMPLE_RATE * DeviceSound.FRAME_BYTES;

    private @Nullable SourceDataLine line;
    private boolean tried;

    @Override
    public synchronized void play(DeviceSound sound) throws IOException {
        if (!tried) {
            tried = true;
            line = open();
        }
        if (line != null) {
            if (line.available() == line.getBufferSize()) {
                // A head start, so that the next period may be a little late.
                write(line, new byte[SECOND / 10]);
            }
            write(line, sound.pcm());
        }
    }

    @Override
    public synchronized void close() {
        tried = true;
        if (line != null) {
            // At most half a second is left to play.
            line.drain();
            line.close();
            line = null;
        }
    }

    /** What does not fit is dropped, as the browser must never wait for a loudspeaker. */
    private static void write(SourceDataLine line, byte[] pcm) {
        line.write(pcm, 0, Math.min(pcm.length, line.available() / DeviceSound.FRAME_BYTES * DeviceSound.FRAME_BYTES));
    }

    private static SourceDataLine open() throws IOException {
        AudioFormat format = new AudioFormat(DeviceSound.SAMPLE_RATE, Short.SIZE, DeviceSound.CHANNELS, true, false);
        try {
            SourceDataLine line = AudioSystem.getSourceDataLine(format);
            line.open(format, SECOND / 2);
            line.start();
            return line;
        } catch (LineUnavailableException busy) {
            throw new IOException(
                    "Nothing is heard, because the sound device cannot be opened: " + busy.getMessage(), busy);
        } catch (IllegalArgumentException | LinkageError noDevice) {
            throw new IOException("Nothing is heard, because Java Sound finds no device for 48 kHz stereo.", noDevice);
        }
    }
}
