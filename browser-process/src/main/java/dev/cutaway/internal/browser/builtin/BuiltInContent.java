package dev.cutaway.internal.browser.builtin;

import dev.cutaway.internal.browser.extensions.Extension;
import dev.cutaway.internal.browser.siteisolation.EngineRules;
import dev.cutaway.internal.protocol.builtin.Privilege;
import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.RequestMode;
import dev.cutaway.internal.protocol.network.ResponseType;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.internal.web.mime.FileTypes;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.PercentEncoding;
import dev.cutaway.internal.web.url.Url;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Answers for files, extensions and the browser's own pages, by what the browser knows of who asks. */
public record BuiltInContent(Tracer tracer, EngineRules rules, Disk disk, List<Extension> extensions) {
    /** What both browsers impose on an extension that names no policy. */
    private static final String EXTENSION_POLICY = "script-src 'self'; object-src 'self'";

    /** A response, or else the error. */
    public record Answer(Optional<BufferedResponse> response, NetError error) {}

    public boolean answersFor(Url url) {
        return url.hasScheme("file")
                || url.isOfExtension()
                || rules.ownPage(url).isPresent();
    }

    /** @param asker empty for the user */
    public Answer load(Url url, RequestMode mode, Optional<Origin> asker, UserContext context) {
        Optional<String> page = rules.ownPage(url);
        if (page.isPresent()) {
            return serve(OwnPages.page(url, page.get(), tracer));
        }
        return url.hasScheme("file") ? file(url, mode, asker) : ofExtension(url, asker, context);
    }

    private Answer file(Url url, RequestMode mode, Optional<Origin> asker) {
        if (!asker.map(Privilege.FILES::isThatOf).orElse(true)) {
            return refuse(url, Refusal.Cause.FILE_FOR_WEB);
        }
        if (mode != RequestMode.NAVIGATE && mode != RequestMode.NO_CORS) {
            return refuse(url, Refusal.Cause.FILE_FOR_READING);
        }
        ResponseType type = mode == RequestMode.NAVIGATE ? ResponseType.BASIC : ResponseType.OPAQUE;
        return disk.read(url)
                .map(file -> serve(Responses.with(file, head -> head.withType(type))))
                .orElseGet(() -> refuse(url, Refusal.Cause.UNDECLARED_FILE));
    }

    private Answer ofExtension(Url url, Optional<Origin> asker, UserContext context) {
        Extension extension = extensions.stream()
                .filter(each -> each.origin().isSameOrigin(url))
                .findFirst()
                .orElse(null);
        if (extension == null || context.isPrivate()) {
            return refuse(url, extension == null ? Refusal.Cause.NO_EXTENSION : Refusal.Cause.EXTENSION_IN_PRIVATE);
        }
        String path = PercentEncoding.decodeText(url.path()).replaceFirst("^/", "");
        if (!asker.map(extension.origin()::isSameOrigin).orElse(true) && !extension.isWebAccessible(path)) {
            return refuse(url, Refusal.Cause.NOT_WEB_ACCESSIBLE);
        }
        String text = extension.files().get(path);
        if (text == null) {
            return refuse(url, Refusal.Cause.NO_EXTENSION_FILE);
        }
        return serve(Responses.with(
                Responses.of(url, FileTypes.of(path), text.getBytes(StandardCharsets.UTF_8)),
                head -> head.withHeaders(head.headers().plus("Content-Security-Policy", EXTENSION_POLICY))));
    }

    private static Answer serve(BufferedResponse response) {
        return new Answer(Optional.of(response), NetError.ERR_FAILED);
    }

    private Answer refuse(Url url, Refusal.Cause cause) {
        tracer.decision("ResourceBlocked", new Refusal(url, cause));
        return new Answer(Optional.empty(), cause.error());
    }
}
