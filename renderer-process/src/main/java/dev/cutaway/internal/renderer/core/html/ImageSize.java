package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.core.loader.Resource;
import dev.cutaway.internal.web.mime.MimeSniffer;
import dev.cutaway.internal.web.mime.MimeType;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An image's size in pixels, read from its header. */
record ImageSize(int width, int height) {
    static final ImageSize NONE = new ImageSize(0, 0);

    /** https://drafts.csswg.org/css-images/#default-object-size */
    private static final ImageSize DEFAULT = new ImageSize(300, 150);

    private static final Pattern SVG_TAG = Pattern.compile("<svg\\b[^>]*");

    /** Empty if the response is no image. A format whose header is not read here gets the default size. */
    static Optional<ImageSize> of(Resource resource) {
        if (resource.head().mimeType().is("image/svg+xml")) {
            return SVG_TAG.matcher(resource.text())
                    .results()
                    .findFirst()
                    .map(tag -> new ImageSize(
                            length(tag.group(), "width", DEFAULT.width),
                            length(tag.group(), "height", DEFAULT.height)));
        }
        ByteBuffer bytes = ByteBuffer.wrap(resource.bytes());
        try {
            return MimeSniffer.bySignature(resource.bytes())
                    .filter(MimeType::isImage)
                    .map(type -> switch (type.essence()) {
                        case "image/png" -> new ImageSize(bytes.getInt(16), bytes.getInt(20));
                        case "image/gif" ->
                            new ImageSize(
                                    Character.reverseBytes(bytes.getChar(6)), Character.reverseBytes(bytes.getChar(8)));
                        case "image/jpeg" -> ofJpeg(bytes);
                        default -> DEFAULT;
                    });
        } catch (IndexOutOfBoundsException truncated) {
            return Optional.empty();
        }
    }

    /** Skips from segment to segment until a start of frame, 0xFFC0 to 0xFFC3. */
    private static ImageSize ofJpeg(ByteBuffer bytes) {
        int segment = 2;
        while ((bytes.getChar(segment) & 0xFFFC) != 0xFFC0) {
            segment += 2 + bytes.getChar(segment + 2);
        }
        return new ImageSize(bytes.getChar(segment + 7), bytes.getChar(segment + 5));
    }

    private static int length(String tag, String attribute, int fallback) {
        Matcher match = Pattern.compile("\\s" + attribute + "=[\"'](\\d{1,9})(px)?[\"']")
                .matcher(tag);
        return match.find() ? Integer.parseInt(match.group(1)) : fallback;
    }
}
