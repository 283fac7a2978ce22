package dev.cutaway.internal.protocol.media;

/**
 * A picture in one of a surface's buffers. Its planes follow each other without padding.
 *
 * @param content the part to show, as decoders round their pictures up to whole blocks
 */
public record DecodeTarget(int buffer, Format format, int width, int height, Region content) {
    public static final int LONGEST_SIDE = 4096;

    public enum Format {
        RGBA,
        BGRA,
        /** A plane of Y, and one of U and V in turn at half the resolution. */
        NV12,
        /** A plane of Y, and one each of U and V at half the resolution. */
        I420
    }

    public record Region(int x, int y, int width, int height) {
        public void checkIsWithin(int pictureWidth, int pictureHeight) {
            if (x < 0 || y < 0 || width < 1 || height < 1 || width > pictureWidth - x || height > pictureHeight - y) {
                throw new IllegalArgumentException("the content region lies outside the picture");
            }
        }
    }

    public DecodeTarget {
        checkSize(width, height);
        content.checkIsWithin(width, height);
    }

    public static void checkSize(int width, int height) {
        if (width < 1 || height < 1 || width > LONGEST_SIDE || height > LONGEST_SIDE) {
            throw new IllegalArgumentException(
                    "a picture's sides must be from 1 to %d pixels, not %dx%d".formatted(LONGEST_SIDE, width, height));
        }
    }

    public int bytes() {
        return format == Format.RGBA || format == Format.BGRA
                ? 4 * width * height
                : width * height + 2 * ((width + 1) / 2) * ((height + 1) / 2);
    }
}
