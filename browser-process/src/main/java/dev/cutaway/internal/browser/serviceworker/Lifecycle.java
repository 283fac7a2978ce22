package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.browser.cache.BackForwardCache;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorker;
import dev.cutaway.internal.protocol.serviceworker.WorkerState;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decides when a version takes over, and which documents it controls. */
final class Lifecycle {
    /** Chromium waits this long after an old version has let go, in case the reason is that the browser is closing. */
    private static final Duration HANDOVER_DELAY = Duration.ofSeconds(1);

    private final Environment environment;
    private final BackForwardCache cache;
    private final Registrations registrations = new Registrations();
    private final Clients clients = new Clients();
    private final List<RunningWorker> workers = new ArrayList<>();

    Lifecycle(Environment environment, BackForwardCache cache) {
        this.environment = environment;
        this.cache = cache;
    }

    Registrations registrations() {
        return registrations;
    }

    Clients clients() {
        return clients;
    }

    void didLaunch(RunningWorker worker) {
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

    /** In a task of its own, since the document's host is in the middle of a change. */
    void didLoseControllee(Version version) {
        environment.sequence().post(() -> reconsider(version.registration()));
    }

    /** https://w3c.github.io/ServiceWorker/#try-activate-algorithm, and the clearing of what has been unregistered. */
    void reconsider(Registration registration) {
        boolean unused = clients.using(registration).isEmpty();
        if (!registrations.contains(registration)) {
            if (unused) {
                evictCachedPages(clients.controlledBy(registration), "its service worker was unregistered");
                registration.versions().forEach(this::discard);
            }
            return;
        }
        boolean busy = registration
                .active()
                .filter(active -> active.state() == WorkerState.ACTIVATING)
                .isPresent();
        registration
                .in(Registration.Slot.WAITING)
                .filter(waiting -> !busy && (unused || waiting.skipsWaiting()))
                .ifPresent(this::activate);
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
        clients.controlledBy(registration).forEach(client -> client.setController(version));
        if (delayed) {
            environment.sequence().postDelayed(HANDOVER_DELAY, () -> fireActivate(version));
        } else {
            fireActivate(version);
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
        List<DocumentClient> others = inScope(version.registration()).stream()
                .filter(client -> !client.isControlledBy(version.registration()))
                .toList();
        evictCachedPages(others, "a service worker claimed it");
        for (DocumentClient client : others.stream()
                .filter(each -> each.host().state() != RenderFrameHost.State.DESTROYED && each.isLive())
                .toList()) {
            new WorkerReason.Claims(version.scripts().url(), client.host().url()).traceIn(environment.tracer());
            client.controller().ifPresent(this::didLoseControllee);
            client.setController(version);
        }
    }

    /** A frozen page could not be told, and would come back with a wrong idea of its worker. */
    void evictCachedPages(List<DocumentClient> affected, String cause) {
        for (DocumentClient client : affected) {
            if (client.isCached()) {
                cache.evict(client.host().top(), new BackForwardCache.Disturbed(cause));
            }
        }
    }

    private List<DocumentClient> inScope(Registration registration) {
        return clients.of(registration.key()).stream()
                .filter(client ->
                        registrations.match(client.key(), client.creationUrl()).equals(Optional.of(registration)))
                .toList();
    }
}
