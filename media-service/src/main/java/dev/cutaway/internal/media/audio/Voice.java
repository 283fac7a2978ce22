package dev.cutaway.internal.media.audio;

import dev.cutaway.internal.protocol.media.AudioRing;
import dev.cutaway.internal.protocol.media.DeviceSound;

/** The reading end of one ring. It resamples to the device's rate, and gives silence where its source is late. */
public final class Voice {
    private final AudioRing ring;
    private long written;
    private long consumed;
    /** How far the next output frame lies past the frame {@code consumed}. */
    private double phase;

    private double volume = 1;
    private double rate = 1;
    private int underruns;
    private boolean dry;

    public Voice(AudioRing ring) {
        this.ring = ring;
    }

    public long written() {
        return written;
    }

    public long consumed() {
        return consumed;
    }

    public int room() {
        return (int) (ring.capacity() - (written - consumed));
    }

    /** How often the ring has run dry. One gap counts once, however long it lasts. */
    public int underruns() {
        return underruns;
    }

    public void didWrite(long frames) {
        written = frames;
    }

    public void setVolume(double volume) {
        this.volume = volume;
    }

    public void setRate(double rate) {
        this.rate = rate;
    }

    /**
     * Adds this voice to interleaved stereo.
     *
     * @param refill is called when the ring is empty, for a source in this process
     */
    public void mixInto(float[] mix, Runnable refill) {
        double step = rate * ring.format().sampleRate() / DeviceSound.SAMPLE_RATE;
        int lastChannel = ring.format().channels() - 1;
        for (int at = 0; at < mix.length; at += DeviceSound.CHANNELS) {
            if (!hasFrame()) {
                refill.run();
            }
            if (!hasFrame()) {
                underruns += dry ? 0 : 1;
                dry = true;
                return;
            }
            dry = false;
            for (int channel = 0; channel < DeviceSound.CHANNELS; channel++) {
                mix[at + channel] += (float) (volume * sample(Math.min(channel, lastChannel)));
            }
            phase += step;
            skipWholeFrames();
        }
    }

    /** Whether both frames round the position have been written. Beyond them the ring holds only stale ones. */
    private boolean hasFrame() {
        skipWholeFrames();
        return written - consumed > (phase == 0 ? 0 : 1);
    }

    private void skipWholeFrames() {
        int whole = (int) Math.min((long) phase, written - consumed);
        consumed += whole;
        phase -= whole;
    }

    private double sample(int channel) {
        float before = ring.get(consumed, channel);
        return phase == 0 ? before : before + phase * (ring.get(consumed + 1, channel) - before);
    }
}
