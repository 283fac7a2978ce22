package dev.cutaway.internal.browser.media;

import dev.cutaway.internal.protocol.media.DeviceSound;
import java.io.IOException;

/** Something that hears the simulated audio device. */
public interface Speaker {
    /** Stretches come in order, with gaps where nothing played. */
    void play(DeviceSound sound) throws IOException;
}
