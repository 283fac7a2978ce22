package dev.cutaway.internal.protocol.sharedworker;

import dev.cutaway.internal.protocol.network.CredentialsMode;
import dev.cutaway.internal.web.url.Url;

/** What a page passes to {@code new SharedWorker}. */
public record SharedWorkerInfo(Url url, String name, boolean module, CredentialsMode credentials) {}
