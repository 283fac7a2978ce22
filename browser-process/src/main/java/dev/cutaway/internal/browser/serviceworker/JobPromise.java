package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.protocol.serviceworker.JobResult;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The answer to {@code register} or {@code update}. A soft update has nobody to give it to. */
record JobPromise(Optional<Container> asker, CompletableFuture<JobResult> reply) {
    JobPromise(Optional<Container> asker) {
        this(asker, new CompletableFuture<>());
    }

    void resolve(Registration registration) {
        asker.ifPresent(container -> reply.complete(new JobResult.Resolved(registration.showTo(container))));
    }
}
