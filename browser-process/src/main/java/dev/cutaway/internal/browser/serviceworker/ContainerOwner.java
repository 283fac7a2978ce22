package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.protocol.serviceworker.MessageSource;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.policy.ReferrerPolicy;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.List;

/** Whoever is behind a container: a client, or a running service worker. */
sealed interface ContainerOwner permits Client, WorkerHost {
    StorageKey key();

    /** The origins above its frame, parent first, which decide the partition of its requests. */
    List<Origin> ancestors();

    RenderProcessHost process();

    Url url();

    ReferrerPolicy referrerPolicy();

    MessageSource info();
}
