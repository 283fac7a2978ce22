package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.protocol.serviceworker.RegistrationId;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds registrations for the parts of the browser that have events of their own for service workers. */
public final class RegistrationHandles {
    private final Lifecycle lifecycle;

    RegistrationHandles(Lifecycle lifecycle) {
        this.lifecycle = lifecycle;
    }

    public Optional<RegistrationHandle> withId(RegistrationId id) {
        return lifecycle.registrations().all().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .map(this::handleOf);
    }

    public Optional<RegistrationHandle> withScope(StorageKey key, Url scope) {
        return lifecycle.registrations().withScope(key, scope).map(this::handleOf);
    }

    /** The listener hears of each that is unregistered or cleared. */
    public void onRemoval(Consumer<RegistrationHandle> listener) {
        lifecycle.registrations().onRemoval(registration -> listener.accept(handleOf(registration)));
    }

    private RegistrationHandle handleOf(Registration registration) {
        return new RegistrationHandle(registration, lifecycle);
    }
}
