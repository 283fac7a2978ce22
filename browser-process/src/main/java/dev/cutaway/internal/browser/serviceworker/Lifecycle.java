package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.browser.cache.BackForwardCache;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorker;
import dev.cutaway.internal.protocol.serviceworker.WorkerState;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.trace.Finding;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Decides when a version takes over, and which clients it controls. */
final class Lifecycle {
    /** Chromium waits this long after an old version has let go, in case the reason is that the browser is closing. */
    private static final Duration HANDOVER_DELAY = Duration.ofSeconds(1);

    private static final Duration LONG_WAIT = Duration.ofSeconds(3);

    private final Environment environment;
    private final BackForwardCache cache;
    private final ClientWindows windows;
    private final Registrations registrations = new Registrations();
    private final Clients clients = new Clients();
    private final List<RunningWorker> workers = new ArrayList<>();

    Lifecycle(Environment environment, BackForwardCache cache, ClientWindows windows) {
        this.windows = windows;
        this.environment = environment;
        this.cache = cache;
    }

    Registrations registrations() {
        return registrations;
    }

    ClientWindows windows() {
        return windows;
    }

    Clients clients() {
        return clients;
    }

    void didLaunch(Version version, RunningWorker worker) {
        if (version.hadMessage()) {
            environment
                    .tracer()
                    .decision(
                            "ServiceWorker",
                            new WorkerGap.LostVariables(version.scripts().url()));
        }
        workers.removeIf(RunningWorker::hasStopped);
        workers.add(worker);
    }

    void stopAllWorkers() {
        List.copyOf(workers).forEach(RunningWorker::stop);
    }

    void didInstall(Version version) {
        Registration registration = version.registration();
        registration.in(Registration.Slot.WAITING).ifPresent(this::discard);
        registration.move(version, Registration.Slot.WAITING);
        version.setState(WorkerState.INSTALLED);
        reconsider(registration);
        if (version.state() == WorkerState.INSTALLED
                && !version.skipsWaiting()
                && !clients.using(registration).isEmpty()) {
            new WorkerReason.Waits(version.scripts().url(), clients.using(registration)).traceIn(environment.tracer());
        }
    }

    void discard(Version version) {
        version.registration().remove(version);
        version.setState(WorkerState.REDUNDANT);
    }

    void didLoseClient(Client client) {
        clients.remove(client);
        client.controller().ifPresent(this::didLoseControllee);
    }

    /** In a task of its own, since the document's host is in the middle of a change. */
    void didLoseControllee(Version version) {
        environment.sequence().post(() -> reconsider(version.registration()));
    }

    /** https://w3c.github.io/ServiceWorker/#try-activate-algorithm, and the clearing of what has been unregistered. */
    void reconsider(Registration registration) {
        Version active = registration.active().filter(Version::isRunning).orElse(null);
        if (active == null || !isDueForChange(registration)) {
            change(registration);
            return;
        }
        if (!active.run().isIdle()) {
            new WorkerReason.FinishesEvents(active.scripts().url()).traceIn(environment.tracer());
        }
        environment.sequence().postDelayed(LONG_WAIT, () -> explainHoldUp(registration, active));
        active.run().whenIdle(() -> {
            if (registration.active().equals(Optional.of(active))) {
                change(registration);
            }
        });
    }

    private void explainHoldUp(Registration registration, Version old) {
        if (registration.active().equals(Optional.of(old))
                && registration
                        .in(Registration.Slot.WAITING)
                        .filter(Version::skipsWaiting)
                        .isPresent()) {
            environment
                    .tracer()
                    .decision(
                            "ServiceWorker",
                            new WorkerGap.HeldUpByOld(old.scripts().url()));
        }
    }

    private boolean isDueForChange(Registration registration) {
        boolean unused = clients.using(registration).isEmpty();
        if (!registrations.contains(registration)) {
            return unused;
        }
        return registration
                        .active()
                        .filter(active -> active.state() == WorkerState.ACTIVATING)
                        .isEmpty()
                && registration
                        .in(Registration.Slot.WAITING)
                        .filter(waiting -> unused || waiting.skipsWaiting())
                        .isPresent();
    }

    private void change(Registration registration) {
        if (!isDueForChange(registration)) {
            return;
        }
        if (registrations.contains(registration)) {
            activate(registration.in(Registration.Slot.WAITING).orElseThrow());
        } else {
            evictCachedPages(clients.controlledBy(registration), "its service worker was unregistered");
            registration.allVersions().forEach(this::discard);
        }
    }

    /** Unlike unregistering, this waits for neither pages nor events: https://w3c.github.io/webappsec-clear-site-data/#clear-dom */
    void clear(Predicate<StorageKey> keys) {
        Stream<Registration> stillInUse = clients.all().stream()
                .flatMap(client -> client.controller().stream())
                .map(Version::registration);
        for (Registration registration : Stream.concat(registrations.all().stream(), stillInUse)
                .distinct()
                .filter(each -> keys.test(each.key()))
                .toList()) {
            new WorkerReason.Cleared(registration.scope()).traceIn(environment.tracer());
            registrations.remove(registration);
            evictCachedPages(clients.controlledBy(registration), "its service worker was cleared");
            clients.controlledBy(registration).forEach(client -> client.setController(Optional.empty()));
            for (Version version : registration.allVersions()) {
                version.terminate();
                discard(version);
            }
        }
    }

    /** https://w3c.github.io/ServiceWorker/#activation-algorithm */
    private void activate(Version version) {
        Registration registration = version.registration();
        new WorkerReason.Activates(
                        version.scripts().url(),
                        registration.scope(),
                        registration.active().isPresent(),
                        version.skipsWaiting())
                .traceIn(environment.tracer());
        evictCachedPages(clients.controlledBy(registration), "a new version of its service worker was activated");
        boolean delayed = registration
                .active()
                .filter(old -> old.isRunning() || !version.skipsWaiting())
                .isPresent();
        registration.active().ifPresent(this::discard);
        registration.move(version, Registration.Slot.ACTIVE);
        version.setState(WorkerState.ACTIVATING);
        inScope(registration).forEach(client -> client.container().didBecomeReady(registration));
        clients.controlledBy(registration).forEach(client -> client.setController(Optional.of(version)));
        clients.of(registration.key()).forEach(client -> explainScope(client, version));
        if (delayed) {
            environment.sequence().postDelayed(HANDOVER_DELAY, () -> fireActivate(version));
        } else {
            fireActivate(version);
        }
    }

    /** A page has started to wait for {@code serviceWorker.ready}. */
    void didAwaitReady(Client client) {
        registrations
                .of(client.key())
                .flatMap(each -> each.active().stream())
                .findFirst()
                .ifPresent(version -> explainScope(client, version));
    }

    /** A page that has not been shown the worker may yet register one of its own, so only its waiting is worth a note. */
    private void explainScope(Client client, Version version) {
        Registration registration = version.registration();
        if (!client.isLive()
                || client.controller().isPresent()
                || registrations.match(client.key(), client.scopeUrl()).isPresent()) {
            return;
        }
        boolean waits = client.container().awaitsReady();
        boolean knows = client.container().registration(registration.id()).isPresent();
        if (waits || (knows && version.handlesFetch())) {
            environment
                    .tracer()
                    .decision(
                            "ServiceWorker",
                            new WorkerGap.OutsideScope(
                                    client.url(),
                                    version.scripts().url(),
                                    registration.scope(),
                                    waits,
                                    waits && knows ? Finding.Level.PROBLEM : Finding.Level.NOTE));
        }
    }

    /** Unlike installing, activating cannot fail. */
    private void fireActivate(Version version) {
        if (version.state() != WorkerState.ACTIVATING) {
            return;
        }
        version.run().dispatch(ServiceWorker::dispatchActivateEvent, ignored -> {
            if (version.state() == WorkerState.ACTIVATING) {
                version.setState(WorkerState.ACTIVATED);
                reconsider(version.registration());
            }
        });
    }

    /** https://w3c.github.io/ServiceWorker/#clients-claim */
    void claim(Version version) {
        List<Client> others = inScope(version.registration()).stream()
                .filter(client -> !client.isControlledBy(version.registration()))
                .toList();
        evictCachedPages(others, "a service worker claimed it");
        for (Client client : others.stream().filter(Client::isLive).toList()) {
            new WorkerReason.Claims(version.scripts().url(), client.url()).traceIn(environment.tracer());
            client.controller().ifPresent(this::didLoseControllee);
            client.setController(Optional.of(version));
        }
    }

    /** A frozen page could not be told, and would come back with a wrong idea of its worker. */
    void evictCachedPages(List<Client> affected, String cause) {
        for (Client client : affected) {
            if (client.isCached()) {
                cache.evict(client.document().orElseThrow().top(), new BackForwardCache.WorkerActed(cause));
            }
        }
    }

    private List<Client> inScope(Registration registration) {
        return clients.of(registration.key()).stream()
                .filter(client ->
                        registrations.match(client.key(), client.scopeUrl()).equals(Optional.of(registration)))
                .toList();
    }
}
