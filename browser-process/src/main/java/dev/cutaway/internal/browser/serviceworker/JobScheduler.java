package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.protocol.serviceworker.JobResult;
import dev.cutaway.internal.protocol.serviceworker.RegistrationOptions;
import java.util.concurrent.CompletableFuture;

/** The jobs that a document or a worker can start: https://w3c.github.io/ServiceWorker/#dfn-job */
interface JobScheduler {
    CompletableFuture<JobResult> register(ContainerOwner owner, Container container, RegistrationOptions options);

    CompletableFuture<JobResult> update(ContainerOwner owner, Container container, Registration registration);

    /** https://w3c.github.io/ServiceWorker/#soft-update */
    void softUpdate(Registration registration);

    CompletableFuture<Boolean> unregister(Registration registration);
}
