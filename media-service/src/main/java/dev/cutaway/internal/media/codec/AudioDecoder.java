package dev.cutaway.internal.media.codec;

import dev.cutaway.internal.protocol.media.Sample;
import dev.cutaway.internal.protocol.media.TrackFormat;

/** Decodes one track's samples in order. */
public interface AudioDecoder {
    /** One array for each of one or two channels. */
    record Sound(int sampleRate, float[][] channels) {
        public int frames() {
            return channels[0].length;
        }
    }

    static AudioDecoder of(TrackFormat format) {
        return format instanceof TrackFormat.Pcm pcm
                ? sample -> new Sound(pcm.sampleRate(), pcm.decode(sample.data()))
                : new AacDecoder((TrackFormat.Aac) format);
    }

    Sound decode(Sample sample);
}
