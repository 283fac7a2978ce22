package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.protocol.serviceworker.NavigationPreloadState;
import dev.cutaway.internal.protocol.serviceworker.RegistrationId;
import dev.cutaway.internal.protocol.serviceworker.RegistrationInfo;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerContainer;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** One scope with up to three versions of its worker: https://w3c.github.io/ServiceWorker/#service-worker-registration-concept */
final class Registration {
    enum Slot {
        INSTALLING,
        WAITING,
        ACTIVE
    }

    private final RegistrationId id;
    private final StorageKey key;
    private final List<Origin> ancestors;
    private final Url scope;
    private final Map<Slot, Version> versions = new EnumMap<>(Slot.class);
    private final Set<Container> watchers = new LinkedHashSet<>();
    private NavigationPreloadState preload = new NavigationPreloadState(false, "true");

    /** @param ancestors those of the frame that registers it, which decide the partition of the worker's requests */
    Registration(RegistrationId id, StorageKey key, List<Origin> ancestors, Url scope) {
        this.id = id;
        this.key = key;
        this.ancestors = ancestors;
        this.scope = scope;
    }

    RegistrationId id() {
        return id;
    }

    StorageKey key() {
        return key;
    }

    List<Origin> ancestors() {
        return ancestors;
    }

    Url scope() {
        return scope;
    }

    Optional<Version> in(Slot slot) {
        return Optional.ofNullable(versions.get(slot));
    }

    Optional<Version> active() {
        return in(Slot.ACTIVE);
    }

    /** The newest first. */
    List<Version> versions() {
        return List.copyOf(versions.values());
    }

    Optional<Version> newest() {
        return versions.values().stream().findFirst();
    }

    /** Takes the version out of the slot that it was in. */
    void move(Version version, Slot slot) {
        versions.values().remove(version);
        versions.put(slot, version);
        tell(container -> container.registrationChanged(info()));
    }

    void remove(Version version) {
        if (versions.values().remove(version)) {
            tell(container -> container.registrationChanged(info()));
        }
    }

    NavigationPreloadState preload() {
        return preload;
    }

    void setPreload(NavigationPreloadState state) {
        preload = state;
    }

    /** Shows the registration to a document or worker, which hears of its changes from then on. */
    RegistrationInfo showTo(Container watcher) {
        watchers.add(watcher);
        watcher.didSee(this);
        return info();
    }

    void tell(Consumer<ServiceWorkerContainer> notice) {
        watchers.removeIf(watcher -> !watcher.isConnected());
        watchers.forEach(watcher -> notice.accept(watcher.renderer()));
    }

    private RegistrationInfo info() {
        return new RegistrationInfo(
                id,
                scope,
                in(Slot.INSTALLING).map(Version::info),
                in(Slot.WAITING).map(Version::info),
                active().map(Version::info));
    }
}
