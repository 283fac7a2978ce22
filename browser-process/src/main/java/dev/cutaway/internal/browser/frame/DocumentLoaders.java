package dev.cutaway.internal.browser.frame;

import dev.cutaway.internal.protocol.chance.Chance;
import dev.cutaway.internal.protocol.navigation.DocumentInit;
import dev.cutaway.internal.protocol.navigation.DocumentReferrer;
import dev.cutaway.internal.protocol.network.URLLoaderFactory;
import dev.cutaway.internal.protocol.privileged.PrivilegedInit;
import dev.cutaway.internal.protocol.serviceworker.ContainerInit;
import dev.cutaway.internal.trace.Edit;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.PendingRemote;
import java.util.List;
import java.util.Optional;

/** Hands out the capability to load subresources as one document. */
public interface DocumentLoaders {
    PendingRemote<URLLoaderFactory> loaderFactoryFor(RenderFrameHost host);

    Optional<ContainerInit> serviceWorkersFor(RenderFrameHost host, boolean secureContext);

    Chance chanceFor(RenderFrameHost host);

    List<Edit.OfAttribute> editsFor(RenderFrameHost host);

    Optional<PrivilegedInit> privilegedScriptFor(RenderFrameHost host);

    /** All that a renderer is told about the host's document. */
    default DocumentInit initFor(RenderFrameHost host, Optional<Url> inheritedBaseUrl, DocumentReferrer referrer) {
        CommittedDocument document = host.document();
        boolean secure = host.isSecureContext();
        return new DocumentInit(
                document.url(),
                document.origin(),
                host.storageKey(),
                host.process().privilegeOf(host.origin()),
                inheritedBaseUrl,
                referrer,
                document.policies(),
                secure,
                document.crossOriginIsolated(),
                document.originKeyed(),
                chanceFor(host),
                editsFor(host),
                privilegedScriptFor(host),
                loaderFactoryFor(host),
                serviceWorkersFor(host, secure));
    }
}
