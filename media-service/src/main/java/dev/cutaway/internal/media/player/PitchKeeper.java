package dev.cutaway.internal.media.player;

import dev.cutaway.internal.protocol.media.DeviceSound;

/**
 * Plays sound faster or slower at its own pitch, by waveform-similarity overlap-add, as Chromium does. It reads at the
 * natural speed, and whenever that has drifted from the clock, it fades over to a place near the clock that looks alike.
 */
final class PitchKeeper {
    private static final double SEARCH_SECONDS = 0.02;
    private static final double LAG_SECONDS = 0.03;
    private static final double LEAD_SECONDS = 0.005;
    private static final int COMPARED_POINTS = 120;

    private final int sampleRate;
    private final float[][] history;
    private long written;

    /** The next frame to be read. */
    private double head;

    /** @param ahead how many frames are written ahead of the clock, at most */
    PitchKeeper(int sampleRate, int ahead) {
        this.sampleRate = sampleRate;
        this.history = new float[DeviceSound.CHANNELS][ahead + sampleRate / 2];
    }

    void write(float left, float right) {
        int at = (int) (written++ % history[0].length);
        history[0][at] = left;
        history[1][at] = right;
    }

    /** For a period that is played as it is, which leaves the clock at this frame. */
    void follow(long clock) {
        head = (double) clock;
    }

    /** Adds one period to interleaved stereo. The clock is the frame that is due at its start. */
    void mixInto(float[] mix, long clock, double volume) {
        int frames = mix.length / DeviceSound.CHANNELS;
        double step = (double) sampleRate / DeviceSound.SAMPLE_RATE;
        double drift = (head - (double) clock) / sampleRate;
        double next = drift < -LAG_SECONDS || drift > LEAD_SECONDS ? mostAlike(clock, frames * step) : head;
        for (int frame = 0; frame < frames; frame++) {
            double fade = (double) frame / frames;
            for (int channel = 0; channel < DeviceSound.CHANNELS; channel++) {
                double blend =
                        (1 - fade) * sample(channel, head + frame * step) + fade * sample(channel, next + frame * step);
                mix[frame * DeviceSound.CHANNELS + channel] += (float) (volume * blend);
            }
        }
        head = next + frames * step;
    }

    private double mostAlike(long clock, double span) {
        double stride = span / COMPARED_POINTS;
        long best = clock;
        double leastDifference = Double.MAX_VALUE;
        for (long start = clock; start >= Math.max(0, (double) clock - SEARCH_SECONDS * sampleRate); start--) {
            double difference = 0;
            for (int point = 0; point < COMPARED_POINTS && difference < leastDifference; point++) {
                double gap = both(head + point * stride) - both((double) start + point * stride);
                difference += gap * gap;
            }
            if (difference < leastDifference) {
                leastDifference = difference;
                best = start;
            }
        }
        return (double) best;
    }

    private double both(double position) {
        return sample(0, position) + sample(1, position);
    }

    private double sample(int channel, double position) {
        long before = (long) position;
        float[] samples = history[channel];
        if (before + 1 >= written || before < written - samples.length) {
            return 0;
        }
        float first = samples[(int) (before % samples.length)];
        return first + (position - (double) before) * (samples[(int) ((before + 1) % samples.length)] - first);
    }
}
