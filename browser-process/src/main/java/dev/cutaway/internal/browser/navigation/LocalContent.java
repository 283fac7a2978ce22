package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.protocol.navigation.DocumentSource;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.storage.BlobData;
import dev.cutaway.internal.web.mime.DataUrl;
import dev.cutaway.internal.web.mime.MimeType;
import dev.cutaway.internal.web.url.Url;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The content of the URLs that need no request. */
final class LocalContent {
    private LocalContent() {}

    /** Empty for a malformed {@code data:} URL or a revoked {@code blob:} one. */
    static Optional<DocumentSource.Inline> of(Url url, Optional<String> srcdoc, Optional<BlobData> blob) {
        if (url.hasScheme("blob")) {
            return blob.map(data -> new DocumentSource.Inline(data.type(), data.bytes()));
        }
        if (url.hasScheme("data")) {
            return DataUrl.decode(url)
                    .map(data -> new DocumentSource.Inline(data.mimeType().toString(), data.body()));
        }
        String markup = url.isAboutSrcdoc() ? srcdoc.orElse("") : "";
        return Optional.of(
                new DocumentSource.Inline("text/html;charset=utf-8", markup.getBytes(StandardCharsets.UTF_8)));
    }

    static ResponseHead headOf(Url url, DocumentSource.Inline content) {
        return ResponseHead.local(
                url, MimeType.parse(content.contentType()).orElse(MimeType.TEXT), content.body().length);
    }

    static NetError errorFor(Url url) {
        return url.hasScheme("blob") ? NetError.ERR_FILE_NOT_FOUND : NetError.ERR_INVALID_URL;
    }
}
