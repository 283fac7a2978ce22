package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.builtin.BuiltInContent;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.network.NetworkContext;
import dev.cutaway.internal.browser.storage.BlobUrls;
import dev.cutaway.internal.protocol.navigation.DocumentSource;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.URLLoaderClient;
import dev.cutaway.internal.protocol.storage.BlobData;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.Sequence;
import java.util.List;
import java.util.Optional;

/** Where the content of navigations and downloads comes from. */
public final class NavigationLoaders {
    private final Sequence sequence;
    private final NetworkContext network;
    private final List<NavigationInterceptor.Factory> interceptors;
    private final BlobUrls blobs;
    private final BuiltInContent builtIn;
    private final DownloadShelf downloads;

    public NavigationLoaders(
            Sequence sequence,
            Tracer tracer,
            NetworkContext network,
            List<NavigationInterceptor.Factory> interceptors,
            BlobUrls blobs,
            BuiltInContent builtIn) {
        this.builtIn = builtIn;
        this.sequence = sequence;
        this.network = network;
        this.interceptors = interceptors;
        this.blobs = blobs;
        this.downloads = new DownloadShelf(sequence, tracer);
    }

    public DownloadShelf downloads() {
        return downloads;
    }

    NavigationLoader startNavigation(ResourceRequest request, FrameTreeNode frame, URLLoaderClient client) {
        return start(
                request,
                frame,
                interceptors.stream()
                        // What an embed or object element shows is no service worker's to answer.
                        .filter(factory -> !request.destination().isEmbedded())
                        .map(factory -> factory.forNavigationOf(frame))
                        .toList(),
                client);
    }

    /** No interceptor sees the request of a link with the {@code download} attribute. */
    NavigationLoader startDownload(ResourceRequest request, FrameTreeNode frame, URLLoaderClient client) {
        return start(request, frame, List.of(), client);
    }

    /** The content of a URL that needs no request. Empty for a malformed {@code data:} URL or a revoked {@code blob:} one. */
    Optional<DocumentSource.Inline> local(
            UserContext context, Url url, Optional<String> srcdoc, Optional<BlobData> pinnedBlob) {
        return LocalContent.of(url, srcdoc, pinnedBlob.or(() -> blobs.find(url, context)));
    }

    private NavigationLoader start(
            ResourceRequest request, FrameTreeNode frame, List<NavigationInterceptor> asked, URLLoaderClient client) {
        List<NavigationInterceptor> all = builtIn.answersFor(request.url())
                ? List.of(new BuiltInInterceptor(sequence, builtIn, frame.tree().userContext()))
                : asked;
        NavigationLoader loader = new NavigationLoader(sequence, network, frame, all, request, client);
        loader.start();
        return loader;
    }
}
