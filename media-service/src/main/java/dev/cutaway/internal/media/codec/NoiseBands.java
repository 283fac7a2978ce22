package dev.cutaway.internal.media.codec;

import java.io.IOException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.sourceforge.jaad.aac.huffman.HCB;
import net.sourceforge.jaad.aac.syntax.CPE;
import net.sourceforge.jaad.aac.syntax.Element;
import net.sourceforge.jaad.aac.syntax.ICSInfo;
import net.sourceforge.jaad.aac.syntax.ICStream;
import net.sourceforge.jaad.aac.syntax.SyntacticElements;

/**
 * Fills the bands that AAC codes only by their loudness. JCodec 0.2.5 does that with a generator that soon sticks at
 * zero, which silences every such frame. It has no API for a frame's channels, so two of its fields are read.
 */
final class NoiseBands {
    private static final int SHORT_WINDOW = 128;

    private final SplittableRandom random = new SplittableRandom(0);

    /** Call it between the parsing of a frame and its synthesis. */
    void refill(SyntacticElements frame) throws IOException {
        for (ICStream channel : channelsOf(frame)) {
            refill(channel);
        }
    }

    private void refill(ICStream channel) throws IOException {
        float[] spectrum = channel.getInvQuantData();
        ICSInfo info = channel.getInfo();
        int[] edges = info.getSWBOffsets();
        int windowStart = 0;
        for (int group = 0; group < info.getWindowGroupCount(); group++) {
            for (int window = 0; window < info.getWindowGroupLength(group); window++) {
                for (int band = 0; band < info.getMaxSFB(); band++) {
                    int index = group * info.getMaxSFB() + band;
                    if (channel.getSfbCB()[index] == HCB.NOISE_HCB) {
                        fill(
                                spectrum,
                                windowStart + edges[band],
                                windowStart + edges[band + 1],
                                channel.getScaleFactors()[index]);
                    }
                }
                windowStart += SHORT_WINDOW;
            }
        }
    }

    private void fill(float[] spectrum, int from, int to, float magnitude) {
        double energy = 0;
        for (int line = from; line < to; line++) {
            spectrum[line] = (float) random.nextDouble(-1, 1);
            energy += spectrum[line] * spectrum[line];
        }
        for (int line = from; line < to; line++) {
            spectrum[line] *= (float) (magnitude / Math.sqrt(energy));
        }
    }

    private static List<ICStream> channelsOf(SyntacticElements frame) {
        List<ICStream> channels = new ArrayList<>();
        for (Element element : (Element[]) read(frame, "elements")) {
            if (element instanceof CPE pair) {
                channels.add(pair.getLeftChannel());
                channels.add(pair.getRightChannel());
            } else if (element != null) {
                channels.add((ICStream) read(element, "ics"));
            }
        }
        return channels;
    }

    private static Object read(Object owner, String name) {
        try {
            Field field = owner.getClass().getDeclaredField(name);
            field.setAccessible(true);
            return field.get(owner);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this version of JCodec has no field " + name, e);
        }
    }
}
