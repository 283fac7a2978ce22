package dev.cutaway.internal.browser.media;

import dev.cutaway.internal.protocol.media.DeviceSound;
import java.io.IOException;

/** Something that hears the simulated audio device. */
public interface Speaker {
    /** Periods come in order, with gaps where nothing played. A failure is the last call, and its message a warning. */
    void play(DeviceSound sound) throws IOException;
}
