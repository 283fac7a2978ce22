package dev.cutaway.internal.gpu.media;

import dev.cutaway.internal.protocol.media.DecodeTarget;
import java.nio.ByteBuffer;

/** Turns a decode target's content region into ARGB. YUV is read as BT.601 in its limited range. */
final class ColorConversion {
    private ColorConversion() {}

    static int[] toArgb(DecodeTarget target, ByteBuffer planes) {
        DecodeTarget.Region region = target.content();
        int[] pixels = new int[region.width() * region.height()];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = pixel(target, planes, region.x() + i % region.width(), region.y() + i / region.width());
        }
        return pixels;
    }

    private static int pixel(DecodeTarget target, ByteBuffer planes, int x, int y) {
        int at = y * target.width() + x;
        int lumaBytes = target.width() * target.height();
        int chromaWidth = (target.width() + 1) / 2;
        int chroma = y / 2 * chromaWidth + x / 2;
        int chromaBytes = chromaWidth * ((target.height() + 1) / 2);
        return switch (target.format()) {
            case BGRA -> planes.getInt(4 * at);
            case RGBA -> Integer.rotateRight(Integer.reverseBytes(planes.getInt(4 * at)), 8);
            case NV12 ->
                fromYuv(planes.get(at), planes.get(lumaBytes + 2 * chroma), planes.get(lumaBytes + 2 * chroma + 1));
            case I420 ->
                fromYuv(planes.get(at), planes.get(lumaBytes + chroma), planes.get(lumaBytes + chromaBytes + chroma));
        };
    }

    private static int fromYuv(byte y, byte u, byte v) {
        double luma = 1.164 * ((y & 0xff) - 16);
        int blue = (u & 0xff) - 128;
        int red = (v & 0xff) - 128;
        return 0xff000000
                | clamp(luma + 1.596 * red) << 16
                | clamp(luma - 0.392 * blue - 0.813 * red) << 8
                | clamp(luma + 2.017 * blue);
    }

    private static int clamp(double value) {
        return (int) Math.max(0, Math.min(255, Math.round(value)));
    }
}
