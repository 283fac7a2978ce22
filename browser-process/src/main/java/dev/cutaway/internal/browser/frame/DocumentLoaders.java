package dev.cutaway.internal.browser.frame;

import dev.cutaway.internal.protocol.navigation.DocumentInit;
import dev.cutaway.internal.protocol.network.URLLoaderFactory;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.PendingRemote;
import java.util.Optional;
import java.util.stream.Stream;

/** Hands out the capability to load subresources as one document. */
public interface DocumentLoaders {
    PendingRemote<URLLoaderFactory> loaderFactoryFor(RenderFrameHost host);

    /** All that a renderer is told about the host's document. */
    default DocumentInit initFor(RenderFrameHost host, Optional<Url> inheritedBaseUrl, String referrer) {
        CommittedDocument document = host.document();
        // https://w3c.github.io/webappsec-secure-contexts/#ancestors
        boolean secure = Stream.concat(Stream.of(document.origin()), host.frame().ancestorOrigins().stream())
                .allMatch(origin -> origin.tupleOrPrecursor()
                        .map(Origin::isPotentiallyTrustworthy)
                        .orElse(false));
        return new DocumentInit(
                document.url(),
                document.origin(),
                inheritedBaseUrl,
                referrer,
                document.policies(),
                secure && !document.url().hasScheme("data"),
                document.crossOriginIsolated(),
                document.originKeyed(),
                loaderFactoryFor(host));
    }
}
