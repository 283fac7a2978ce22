package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.protocol.serviceworker.ServiceWorker;
import dev.cutaway.internal.protocol.serviceworker.WorkerState;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;

/** A registration as it is seen from outside this package. */
public final class RegistrationHandle {
    private final Registration registration;
    private final Lifecycle lifecycle;

    RegistrationHandle(Registration registration, Lifecycle lifecycle) {
        this.registration = registration;
        this.lifecycle = lifecycle;
    }

    public StorageKey key() {
        return registration.key();
    }

    public Url scope() {
        return registration.scope();
    }

    public boolean isRegistered() {
        return lifecycle.registrations().contains(registration);
    }

    public boolean hasActiveWorker() {
        return registration.active().isPresent();
    }

    /** Whether the user is looking at a page of its origin. */
    public boolean hasVisiblePage() {
        return lifecycle.clients().of(key()).stream()
                .flatMap(client -> client.document().stream())
                .anyMatch(page ->
                        page.isActive() && page.isVisible() && page.frame().isMainFrame());
    }

    /**
     * Starts the active worker if need be: https://w3c.github.io/ServiceWorker/#fire-functional-event
     *
     * @param done gets nothing if there is no such worker, or if it stops first
     */
    public void dispatch(Function<ServiceWorker, CompletableFuture<Boolean>> event, Consumer<Optional<Boolean>> done) {
        withWorker(worker -> worker.dispatch(event, done), () -> done.accept(Optional.empty()));
    }

    /** For an event that the user has caused, in which the worker may open or focus one window. */
    public void dispatchWithGesture(Function<ServiceWorker, CompletableFuture<Boolean>> event) {
        withWorker(
                worker -> {
                    worker.grantGesture();
                    worker.dispatch(event, result -> {});
                },
                () -> {});
    }

    private void withWorker(Consumer<RunningWorker> task, Runnable otherwise) {
        registration
                .active()
                .ifPresentOrElse(
                        version -> version.whenActivated(() -> {
                            if (version.state() == WorkerState.ACTIVATED) {
                                task.accept(version.run());
                            } else {
                                withWorker(task, otherwise);
                            }
                        }),
                        otherwise);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RegistrationHandle handle && handle.registration.equals(registration);
    }

    @Override
    public int hashCode() {
        return registration.hashCode();
    }
}
