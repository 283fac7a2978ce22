package dev.cutaway.internal.media.codec;

import static java.util.Objects.requireNonNull;

import dev.cutaway.internal.protocol.media.DecodeTarget;
import dev.cutaway.internal.protocol.media.Sample;
import dev.cutaway.internal.protocol.media.SurfaceWriter;
import dev.cutaway.internal.protocol.media.TrackFormat;
import dev.cutaway.internal.protocol.media.TrackKind;
import dev.cutaway.internal.simulation.ForeignThread;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.jcodec.codecs.h264.H264Decoder;
import org.jcodec.codecs.h264.H264Utils;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.mp4.AvcCBox;
import org.jcodec.common.logging.LogLevel;
import org.jcodec.common.logging.Logger;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Picture;

/** Decodes H.264 into I420 decode targets. */
public final class VideoDecoder {
    private static final int MACROBLOCK = 16;

    /** Far fewer than the slowest machine decodes. */
    private static final int PIXELS_A_SECOND = 500_000;

    private final H264Decoder decoder = new H264Decoder();
    private final ForeignThread thread;
    private final AvcCBox config;
    private final Picture scratch;
    private final DecodeTarget.Region content;

    /** @param thread from {@link #newThread} */
    public VideoDecoder(TrackFormat.H264 format, ForeignThread thread) {
        this.thread = thread;
        // JCodec would log to standard output, which may be carrying a report.
        Logger.setLevel(LogLevel.ERROR);
        keepOnThisThread(decoder);
        SeqParameterSet sps;
        try {
            config = H264Utils.parseAVCCFromBuffer(
                    ByteBuffer.wrap(format.config().clone()));
            sps = H264Utils.readSPS(config.getSpsList().get(0));
            decoder.addSps(config.getSpsList());
            decoder.addPps(config.getPpsList());
        } catch (RuntimeException e) {
            throw new DecodeException("the H.264 configuration is damaged");
        }
        int width = (sps.picWidthInMbsMinus1 + 1) * MACROBLOCK;
        int height = SeqParameterSet.getPicHeightInMbs(sps) * MACROBLOCK;
        if (!sps.frameMbsOnlyFlag || sps.bitDepthLumaMinus8 != 0 || !ColorSpace.YUV420J.equals(sps.chromaFormatIdc)) {
            throw new DecodeException("only progressive H.264 with 8 bits and 4:2:0 colour is supported");
        }
        content = new DecodeTarget.Region(
                2 * sps.frameCropLeftOffset,
                2 * sps.frameCropTopOffset,
                width - 2 * (sps.frameCropLeftOffset + sps.frameCropRightOffset),
                height - 2 * (sps.frameCropTopOffset + sps.frameCropBottomOffset));
        try {
            DecodeTarget.checkSize(width, height);
            content.checkIsWithin(width, height);
        } catch (IllegalArgumentException e) {
            throw new DecodeException(String.valueOf(e.getMessage()));
        }
        scratch = Picture.create(width, height, ColorSpace.YUV420J);
    }

    /** JCodec never returns from some damaged pictures, so it gets a thread that can be left behind. */
    public static ForeignThread newThread(TrackFormat.H264 format) {
        Duration budget = Duration.ofSeconds(2 + (long) format.width() * format.height() / PIXELS_A_SECOND);
        return new ForeignThread("codec", new ForeignThread.Limits(budget, Duration.ofMinutes(1)));
    }

    /**
     * The caller gets the frame's one reference.
     *
     * @param downscale whether only every other row and column may leave the decoder
     */
    public SurfaceWriter.Frame decode(Sample sample, SurfaceWriter pool, boolean downscale) {
        ForeignThread.Outcome outcome = thread.run(() -> requireNonNull(decoder.decodeFrameFromNals(
                H264Utils.splitMOVPacket(ByteBuffer.wrap(sample.data()), config), scratch.getData())));
        if (!(outcome instanceof ForeignThread.Returned)) {
            throw new DecodeException(TrackKind.VIDEO, sample);
        }
        int step = downscale ? 2 : 1;
        SurfaceWriter.Frame frame = pool.acquire(
                DecodeTarget.Format.I420,
                scratch.getWidth() / step,
                scratch.getHeight() / step,
                new DecodeTarget.Region(
                        content.x() / step, content.y() / step, content.width() / step, content.height() / step));
        ByteBuffer planes = frame.planes();
        for (int plane = 0; plane < 3; plane++) {
            byte[] values = scratch.getPlaneData(plane);
            int width = scratch.getPlaneWidth(plane);
            for (int row = 0; row < values.length; row += step * width) {
                for (int at = row; at < row + width; at += step) {
                    // JCodec centres its samples on zero.
                    planes.put((byte) (values[at] + 128));
                }
            }
        }
        return frame;
    }

    /** Each JCodec decoder would start threads that nothing can end, and it has no switch for that. */
    private static void keepOnThisThread(H264Decoder decoder) {
        try {
            Field threaded = H264Decoder.class.getDeclaredField("threaded");
            threaded.setAccessible(true);
            threaded.setBoolean(decoder, false);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this version of JCodec is not the one that Cutaway was built for", e);
        }
    }
}
