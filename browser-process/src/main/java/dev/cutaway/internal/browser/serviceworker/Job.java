package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.protocol.serviceworker.JobResult;
import dev.cutaway.internal.protocol.serviceworker.RegistrationOptions;
import dev.cutaway.internal.web.policy.ReferrerPolicy;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** One request to register or update a worker, with all who wait for its answer: https://w3c.github.io/ServiceWorker/#dfn-job */
final class Job {
    static final JobResult.Rejected GONE =
            new JobResult.Rejected(JobResult.Kind.TYPE, "The registration no longer exists.");

    enum Type {
        REGISTER,
        UPDATE
    }

    /** The document or worker in whose name the scripts are fetched. */
    record Referrer(Url url, ReferrerPolicy policy) {}

    private record Asker(Container container, CompletableFuture<JobResult> reply) {}

    private final Type type;
    private final RegistrationOptions options;
    private final Referrer referrer;
    private final List<Asker> askers = new ArrayList<>();
    private boolean settled;
    private boolean aborted;

    Job(Type type, RegistrationOptions options, Referrer referrer) {
        this.type = type;
        this.options = options;
        this.referrer = referrer;
    }

    boolean isRegister() {
        return type == Type.REGISTER;
    }

    RegistrationOptions options() {
        return options;
    }

    Referrer referrer() {
        return referrer;
    }

    /** Whether the later job may share this one's answer: https://w3c.github.io/ServiceWorker/#dfn-job-equivalent */
    boolean answers(Job later) {
        return !settled && type == later.type && options.equals(later.options);
    }

    CompletableFuture<JobResult> answerFor(Container container) {
        Asker asker = new Asker(container, new CompletableFuture<>());
        askers.add(asker);
        return asker.reply();
    }

    /** False for a soft update. */
    boolean isAwaited() {
        return !askers.isEmpty();
    }

    void resolve(Registration registration) {
        settle(container -> new JobResult.Resolved(registration.showTo(container)));
    }

    void reject(JobResult.Rejected error) {
        settle(container -> error);
    }

    void abort() {
        aborted = true;
        reject(new JobResult.Rejected(JobResult.Kind.ABORT, "The site's data has been cleared."));
    }

    boolean isAborted() {
        return aborted;
    }

    private void settle(Function<Container, JobResult> result) {
        settled = true;
        askers.forEach(asker -> asker.reply().complete(result.apply(asker.container())));
        askers.clear();
    }
}
