package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.url.Origin;
import java.util.List;
import java.util.Optional;

/** Whoever is behind a container: a document, or a running worker. */
sealed interface ContainerOwner permits DocumentClient, WorkerHost {
    StorageKey key();

    List<Origin> ancestors();

    RenderProcessHost process();

    /** Empty for a worker. */
    Optional<DocumentClient> asDocument();
}
