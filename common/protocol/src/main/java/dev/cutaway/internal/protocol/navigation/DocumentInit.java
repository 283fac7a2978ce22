package dev.cutaway.internal.protocol.navigation;

import dev.cutaway.internal.protocol.builtin.Privilege;
import dev.cutaway.internal.protocol.chance.Chance;
import dev.cutaway.internal.protocol.network.URLLoaderFactory;
import dev.cutaway.internal.protocol.privileged.PrivilegedInit;
import dev.cutaway.internal.protocol.serviceworker.ContainerInit;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.trace.Edit;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.PendingRemote;
import java.util.List;
import java.util.Optional;

/**
 * What the browser has decided about a new document, committed or initial.
 *
 * @param inheritedBaseUrl the creator's URL, for {@code about:blank} and {@code about:srcdoc}
 * @param originKeyed {@code window.originAgentCluster}; if true, setting {@code document.domain} does nothing
 * @param chance the seed of its random numbers
 * @param edits what a fix that is being tried changes in its elements
 * @param loaderFactory bound to this document's origin, and served by the network service
 * @param serviceWorkers empty for a document that cannot have any
 */
public record DocumentInit(
        Url url,
        Origin origin,
        StorageKey storageKey,
        Optional<Privilege> privilege,
        Optional<Url> inheritedBaseUrl,
        DocumentReferrer referrer,
        DocumentPolicies policies,
        boolean secureContext,
        boolean crossOriginIsolated,
        boolean originKeyed,
        Chance chance,
        List<Edit.OfAttribute> edits,
        Optional<PrivilegedInit> privilegedScript,
        PendingRemote<URLLoaderFactory> loaderFactory,
        Optional<ContainerInit> serviceWorkers) {}
