package dev.cutaway.internal.web.mime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.url.PercentEncoding;
import dev.cutaway.internal.web.url.Url;
import java.util.Base64;
import java.util.Optional;

/** The content of a {@code data:} URL: https://fetch.spec.whatwg.org/#data-url-processor */
public final class DataUrl {
    private final MimeType mimeType;
    private final byte[] body;

    private DataUrl(MimeType mimeType, byte[] body) {
        this.mimeType = mimeType;
        this.body = body;
    }

    /** Empty if the URL has another scheme, no comma, or bad base 64. */
    public static Optional<DataUrl> decode(Url url) {
        String href = url.href().split("#", 2)[0];
        int comma = href.indexOf(',');
        if (!url.hasScheme("data") || comma < 0) {
            return Optional.empty();
        }
        String label = href.substring("data:".length(), comma).trim();
        byte[] body = PercentEncoding.decode(href.substring(comma + 1));
        int semicolon = label.lastIndexOf(';');
        if (semicolon >= 0 && label.substring(semicolon + 1).trim().equalsIgnoreCase("base64")) {
            label = label.substring(0, semicolon);
            try {
                body = Base64.getDecoder().decode(String.join("", Ascii.words(new String(body, ISO_8859_1))));
            } catch (IllegalArgumentException notBase64) {
                return Optional.empty();
            }
        }
        MimeType type = MimeType.parse(label.startsWith(";") ? "text/plain" + label : label)
                .orElse(MimeType.TEXT.withCharset("US-ASCII"));
        return Optional.of(new DataUrl(type, body));
    }

    public MimeType mimeType() {
        return mimeType;
    }

    public byte[] body() {
        return body.clone();
    }
}
