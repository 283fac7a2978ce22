package dev.cutaway.internal.media.codec;

import dev.cutaway.internal.protocol.media.AudioFormat;
import dev.cutaway.internal.protocol.media.Sample;
import dev.cutaway.internal.protocol.media.TrackFormat;
import dev.cutaway.internal.protocol.media.TrackKind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import net.sourceforge.jaad.aac.AACDecoderConfig;
import net.sourceforge.jaad.aac.Decoder;
import net.sourceforge.jaad.aac.SampleBuffer;
import net.sourceforge.jaad.aac.filterbank.FilterBank;
import net.sourceforge.jaad.aac.syntax.BitStream;
import net.sourceforge.jaad.aac.syntax.SyntacticElements;
import org.jcodec.common.logging.LogLevel;
import org.jcodec.common.logging.Logger;

/** AAC, mixed down to stereo. */
final class AacDecoder implements AudioDecoder {
    private static final float HALF_POWER = 0.7071f;

    private final SyntacticElements elements;
    private final FilterBank filterBank;
    private final NoiseBands noise = new NoiseBands();

    AacDecoder(TrackFormat.Aac format) {
        // JCodec would log to standard output, which may be carrying a report.
        Logger.setLevel(LogLevel.ERROR);
        try {
            AACDecoderConfig config = new Decoder(format.config()).getConfig();
            elements = new SyntacticElements(config);
            filterBank = new FilterBank(
                    config.isSmallFrameUsed(), config.getChannelConfiguration().getChannelCount());
        } catch (IOException | RuntimeException e) {
            throw new DecodeException("the AAC configuration is damaged, or of a profile that is not supported");
        }
    }

    @Override
    public Sound decode(Sample sample) {
        SampleBuffer out = new SampleBuffer();
        try {
            elements.startNewFrame();
            elements.decode(BitStream.createBitStream(sample.data()));
            noise.refill(elements);
            elements.process(filterBank);
            elements.sendToOutput(out);
            int channels = out.getChannels();
            ShortBuffer pcm = ByteBuffer.wrap(out.getData())
                    .order(out.isBigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer();
            float[][] stereo = new float[2][pcm.remaining() / channels];
            for (int side = 0; side < 2; side++) {
                for (int frame = 0; frame < stereo[side].length; frame++) {
                    stereo[side][frame] = mixDown(pcm, frame * channels, channels, side) / 32_768;
                }
            }
            return new Sound(AudioFormat.stereo(out.getSampleRate()).sampleRate(), stereo);
        } catch (IOException | RuntimeException e) {
            throw new DecodeException(TrackKind.AUDIO, sample);
        }
    }

    /** https://webaudio.github.io/web-audio-api/#down-mix, where AAC's order is centre, front pair, rear pair. */
    private static float mixDown(ShortBuffer pcm, int at, int channels, int side) {
        if (channels <= 2) {
            return pcm.get(at + Math.min(side, channels - 1));
        }
        int rear = channels >= 5 ? pcm.get(at + 3 + side) : 0;
        return pcm.get(at + 1 + side) + HALF_POWER * (pcm.get(at) + rear);
    }
}
