package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.protocol.serviceworker.RegistrationId;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** https://w3c.github.io/ServiceWorker/#dfn-scope-to-registration-map */
final class Registrations {
    private final List<Registration> all = new ArrayList<>();
    private final List<Consumer<Registration>> removalListeners = new ArrayList<>();
    private int made;

    Registration create(StorageKey key, List<Origin> ancestors, Url scope) {
        Registration registration = new Registration(new RegistrationId(++made), key, ancestors, scope);
        all.add(registration);
        return registration;
    }

    List<Registration> all() {
        return List.copyOf(all);
    }

    boolean contains(Registration registration) {
        return all.contains(registration);
    }

    boolean remove(Registration registration) {
        boolean removed = all.remove(registration);
        if (removed) {
            removalListeners.forEach(listener -> listener.accept(registration));
        }
        return removed;
    }

    void onRemoval(Consumer<Registration> listener) {
        removalListeners.add(listener);
    }

    Stream<Registration> of(StorageKey key) {
        return all.stream().filter(registration -> registration.key().equals(key));
    }

    Optional<Registration> withScope(StorageKey key, Url scope) {
        return of(key).filter(registration -> registration.scope().equals(scope))
                .findFirst();
    }

    /** The longest scope that the URL starts with: https://w3c.github.io/ServiceWorker/#scope-match-algorithm */
    Optional<Registration> match(StorageKey key, Url url) {
        return of(key).filter(registration -> registration.covers(url))
                .max(Comparator.comparingInt(
                        registration -> registration.scope().href().length()));
    }
}
