package dev.cutaway.internal.media.player;

import dev.cutaway.internal.media.codec.AudioDecoder;

/** Brings consecutive stretches of sound, each of any rate, to one rate. */
final class Resampler {
    private final int sampleRate;
    private final float[] before = new float[2];

    /** Where the next output frame lies, counted from the last frame of the stretch before. */
    private double phase = 1;

    Resampler(int sampleRate) {
        this.sampleRate = sampleRate;
    }

    AudioDecoder.Sound convert(AudioDecoder.Sound sound) {
        double step = (double) sound.sampleRate() / sampleRate;
        int frames = sound.frames() < phase ? 0 : (int) ((sound.frames() - phase) / step) + 1;
        float[][] converted = new float[sound.channels().length][frames];
        for (int channel = 0; channel < converted.length && sound.frames() > 0; channel++) {
            float[] source = sound.channels()[channel];
            for (int frame = 0; frame < frames; frame++) {
                double at = phase + frame * step;
                int index = Math.min((int) at, source.length - 1);
                float left = index == 0 ? before[channel] : source[index - 1];
                converted[channel][frame] = (float) (left + (at - index) * (source[index] - left));
            }
            before[channel] = source[source.length - 1];
        }
        phase += frames * step - sound.frames();
        return new AudioDecoder.Sound(sampleRate, converted);
    }
}
