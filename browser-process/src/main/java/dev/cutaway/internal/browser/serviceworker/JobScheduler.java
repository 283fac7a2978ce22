package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.web.url.Url;
import java.util.concurrent.CompletableFuture;

/** The jobs that a document or a worker can start: https://w3c.github.io/ServiceWorker/#dfn-job */
interface JobScheduler {
    void register(ContainerOwner owner, Url scriptUrl, Url scope, boolean module, JobPromise promise);

    void update(Registration registration, JobPromise promise);

    CompletableFuture<Boolean> unregister(Registration registration);
}
