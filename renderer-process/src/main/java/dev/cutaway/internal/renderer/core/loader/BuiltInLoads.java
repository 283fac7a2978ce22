package dev.cutaway.internal.renderer.core.loader;

import dev.cutaway.internal.protocol.builtin.ExtensionFiles;
import dev.cutaway.internal.protocol.builtin.ExtensionFilesIpc;
import dev.cutaway.internal.protocol.builtin.LocalFiles;
import dev.cutaway.internal.protocol.builtin.LocalFilesIpc;
import dev.cutaway.internal.protocol.builtin.Privilege;
import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.DisconnectedException;
import dev.cutaway.ipc.Remote;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Asks the browser process for what it serves itself: files, and those of extensions. */
final class BuiltInLoads {
    private final GlobalScope scope;
    private @Nullable Remote<LocalFiles> files;
    private @Nullable Remote<ExtensionFiles> extensions;

    private BuiltInLoads(GlobalScope scope) {
        this.scope = scope;
    }

    static BuiltInLoads of(GlobalScope scope) {
        return scope.supplements().get(BuiltInLoads.class, () -> new BuiltInLoads(scope));
    }

    /** Any other scope that asked for a file would be killed. */
    static boolean mayAsk(GlobalScope scope, Url url) {
        return url.isOfExtension() || (url.hasScheme("file") && Privilege.FILES.isThatOf(scope.origin()));
    }

    void load(ResourceRequest request, Consumer<LoadResult> done) {
        scope.sequence()
                .whenDone(
                        request.url().isOfExtension()
                                ? extensions().get().load(request)
                                : files().get().load(request),
                        answer -> done.accept(resultOf(answer)),
                        lost -> done.accept(resultOf(Optional.empty())));
    }

    LoadResult loadAndWait(ResourceRequest request) {
        try {
            return resultOf(
                    request.url().isOfExtension()
                            ? extensions().callSync(browser -> browser.load(request))
                            : files().callSync(browser -> browser.load(request)));
        } catch (DisconnectedException lost) {
            return resultOf(Optional.empty());
        }
    }

    private static LoadResult resultOf(Optional<BufferedResponse> answer) {
        return answer.<LoadResult>map(found -> new Resource(found.head(), found.body()))
                .orElseGet(() -> new LoadFailure(NetError.ERR_FAILED));
    }

    private Remote<LocalFiles> files() {
        if (files == null) {
            files = scope.browser().connect(LocalFilesIpc.TYPE);
        }
        return files;
    }

    private Remote<ExtensionFiles> extensions() {
        if (extensions == null) {
            extensions = scope.browser().connect(ExtensionFilesIpc.TYPE);
        }
        return extensions;
    }
}
