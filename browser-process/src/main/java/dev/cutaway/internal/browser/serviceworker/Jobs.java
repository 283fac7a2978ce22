package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.serviceworker.ContainerInit;
import dev.cutaway.internal.protocol.serviceworker.JobResult;
import dev.cutaway.internal.protocol.serviceworker.VersionId;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Runs the jobs of each scope one at a time: https://w3c.github.io/ServiceWorker/#schedule-job-algorithm */
final class Jobs implements JobScheduler {
    /** Each worker has a script engine of its own, so their number has a limit that browsers lack. */
    private static final int MAX_REGISTRATIONS = 16;

    private record Queue(StorageKey key, Url scope) {}

    /** Runs {@code finished} when the next job may start. */
    private interface Job {
        void run(Runnable finished);
    }

    private final Environment environment;
    private final Lifecycle lifecycle;
    private final ScriptFetcher fetcher;
    private final WorkerLauncher launcher;
    private final Map<Queue, Deque<Job>> queues = new HashMap<>();
    private int versions;

    Jobs(Environment environment, Lifecycle lifecycle, ScriptFetcher fetcher, WorkerLauncher launcher) {
        this.environment = environment;
        this.fetcher = fetcher;
        this.launcher = launcher;
        this.lifecycle = lifecycle;
    }

    ContainerInit containerFor(DocumentClient client) {
        ContainerHost.Connection connection =
                ContainerHost.connect(environment.sequence(), client, lifecycle.registrations(), this);
        client.attach(connection.container());
        return connection.init();
    }

    /** https://w3c.github.io/ServiceWorker/#register-algorithm */
    @Override
    public void register(ContainerOwner owner, Url scriptUrl, Url scope, boolean module, JobPromise promise) {
        List<Origin> ancestors = owner.ancestors();
        schedule(new Queue(owner.key(), scope), finished -> {
            if (lifecycle
                            .registrations()
                            .of(owner.key())
                            .filter(other -> !other.scope().equals(scope))
                            .count()
                    >= MAX_REGISTRATIONS) {
                String limit = "%s may have at most %d service workers".formatted(owner.key(), MAX_REGISTRATIONS);
                environment.tracer().warning("limit", limit);
                promise.reply().complete(new JobResult.Rejected(false, limit));
                finished.run();
                return;
            }
            Registration registration = lifecycle
                    .registrations()
                    .withScope(owner.key(), scope)
                    .orElseGet(() -> lifecycle.registrations().create(owner.key(), ancestors, scope));
            if (registration
                    .newest()
                    .map(Version::scripts)
                    .filter(known -> known.url().equals(scriptUrl) && known.module() == module)
                    .isPresent()) {
                promise.resolve(registration);
                finished.run();
            } else {
                newUpdate(registration, promise, finished).start(scriptUrl, module);
            }
        });
    }

    @Override
    public void update(Registration registration, JobPromise promise) {
        schedule(new Queue(registration.key(), registration.scope()), finished -> {
            Optional<Version> newest = registration.newest();
            if (newest.isPresent() && lifecycle.registrations().contains(registration)) {
                newUpdate(registration, promise, finished)
                        .start(
                                newest.get().scripts().url(),
                                newest.get().scripts().module());
            } else {
                promise.reply().complete(new JobResult.Rejected(false, "The registration no longer exists."));
                finished.run();
            }
        });
    }

    void softUpdate(Registration registration) {
        update(registration, new JobPromise(Optional.empty()));
    }

    @Override
    public CompletableFuture<Boolean> unregister(Registration registration) {
        CompletableFuture<Boolean> reply = new CompletableFuture<>();
        schedule(new Queue(registration.key(), registration.scope()), finished -> {
            reply.complete(lifecycle.registrations().remove(registration));
            lifecycle.reconsider(registration);
            finished.run();
        });
        return reply;
    }

    private UpdateJob newUpdate(Registration registration, JobPromise promise, Runnable finished) {
        return new UpdateJob(
                environment.tracer(),
                fetcher,
                lifecycle,
                registration,
                promise,
                scripts -> new Version(
                        new VersionId(++versions),
                        registration,
                        scripts,
                        version -> launcher.launch(version, lifecycle, this, fetcher)),
                finished);
    }

    private void schedule(Queue name, Job job) {
        Deque<Job> queue = queues.computeIfAbsent(name, unused -> new ArrayDeque<>());
        queue.add(job);
        if (queue.size() == 1) {
            runFirst(name, queue);
        }
    }

    private void runFirst(Queue name, Deque<Job> queue) {
        queue.element()
                .run(() -> environment.sequence().post(() -> {
                    queue.remove();
                    if (queue.isEmpty()) {
                        queues.remove(name);
                    } else {
                        runFirst(name, queue);
                    }
                }));
    }
}
