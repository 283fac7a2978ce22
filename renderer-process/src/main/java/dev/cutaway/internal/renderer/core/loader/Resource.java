package dev.cutaway.internal.renderer.core.loader;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.ResponseType;
import dev.cutaway.internal.web.mime.Encodings;
import dev.cutaway.internal.web.url.Url;
import java.nio.charset.Charset;

/** A response with its whole body, which several requesters may share, so none of them changes it. */
@SuppressWarnings("ArrayRecordComponent")
public record Resource(ResponseHead head, byte[] bytes) implements LoadResult {
    /** After any redirects. */
    public Url url() {
        return head.url();
    }

    /** Decoded by the byte order mark, else the declared charset, else as UTF-8. */
    public String text() {
        return text(UTF_8);
    }

    public String text(Charset fallback) {
        return Encodings.decode(bytes, head.mimeType().encoding().orElse(fallback));
    }

    /** Whether the page may use it but not read it, so that a script's errors are muted. */
    public boolean isCrossOrigin() {
        return head.type() == ResponseType.OPAQUE;
    }
}
