package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.web.url.Url;

/** What a {@code ServiceWorker} object shows, and whether requests need go to it at all. */
public record WorkerInfo(VersionId id, Url scriptUrl, WorkerState state, boolean handlesFetch)
        implements MessageSource {}
