package dev.cutaway.internal.browser.identity;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.url.Origin;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** What the browser remembers of sign-ins. An origin is kept as its storage key, which names its container or private window too. */
public final class IdentityStore {
    private static final Duration BETWEEN_AUTOMATIC_SIGN_INS = Duration.ofMinutes(10);

    /** Chromium's pauses after the first, second, third and any later dismissal in a row. */
    private static final List<Duration> COOLDOWNS =
            List.of(Duration.ofHours(2), Duration.ofDays(1), Duration.ofDays(7), Duration.ofDays(28));

    /** https://w3c-fedid.github.io/FedCM/#browser-connected-accounts-set */
    public record Connection(StorageKey site, Origin top, Origin provider, String account) {}

    /**
     * As a profile keeps it.
     *
     * @param logins whether the user is signed in to each provider that has said
     * @param signedOut the sites that have called {@code preventSilentAccess}
     */
    public record Saved(List<Connection> connections, Map<StorageKey, Boolean> logins, List<StorageKey> signedOut) {
        public static final Saved NONE = new Saved(List.of(), Map.of(), List.of());
    }

    private record Cooldown(int dismissals, Duration end) {}

    private final Supplier<Duration> now;
    private final Set<Connection> connections;
    private final Map<StorageKey, Boolean> logins;
    private final Set<StorageKey> signedOut;
    private final Map<StorageKey, Cooldown> cooldowns = new HashMap<>();
    private final Map<StorageKey, Duration> automaticSignIns = new HashMap<>();

    public IdentityStore(Supplier<Duration> now, Saved saved) {
        this.now = now;
        connections = new LinkedHashSet<>(saved.connections());
        logins = new LinkedHashMap<>(saved.logins());
        signedOut = new LinkedHashSet<>(saved.signedOut());
    }

    public Saved snapshot() {
        Map<StorageKey, Boolean> lasting = new LinkedHashMap<>(logins);
        lasting.keySet().removeIf(key -> !key.isLasting());
        return new Saved(
                connections.stream().filter(each -> each.site.isLasting()).toList(),
                lasting,
                signedOut.stream().filter(StorageKey::isLasting).toList());
    }

    /** For an origin whose storage is cleared. */
    public void clear(StorageKey key) {
        if (!key.crossSiteAncestor()) {
            logins.remove(key);
            connections.removeIf(each -> each.site.context().equals(key.context())
                    && List.of(each.site.origin(), each.top, each.provider).contains(key.origin()));
        }
    }

    /** A frame or request below another site does not count: https://w3c-fedid.github.io/login-status/ */
    public boolean setLogin(StorageKey speaker, boolean loggedIn) {
        boolean counts = !speaker.crossSiteAncestor() && !speaker.origin().isOpaque();
        if (counts) {
            logins.put(speaker, loggedIn);
        }
        return counts;
    }

    /** Empty if the provider has never said. */
    Optional<Boolean> loginAt(StorageKey provider) {
        return Optional.ofNullable(logins.get(provider));
    }

    /** The accounts with which the user has signed in to a document's site. */
    List<Connection> connections(RenderFrameHost site, Origin provider) {
        return connections.stream()
                .filter(each -> each.equals(connectionOf(site, provider, each.account)))
                .toList();
    }

    void connect(RenderFrameHost site, Origin provider, String account) {
        connections.add(connectionOf(site, provider, account));
    }

    void disconnect(List<Connection> ended) {
        ended.forEach(connections::remove);
    }

    void preventSilentAccess(RenderFrameHost site) {
        signedOut.add(site.storageKey());
    }

    /** Why the user must be asked, whatever the accounts are. */
    Optional<String> obstacleToAutomatic(RenderFrameHost site) {
        if (signedOut.contains(site.storageKey())) {
            return Optional.of("the site has called preventSilentAccess()");
        }
        return Optional.ofNullable(automaticSignIns.get(site.top().storageKey()))
                .filter(last -> now.get().minus(last).compareTo(BETWEEN_AUTOMATIC_SIGN_INS) < 0)
                .map(last -> "there was an automatic sign-in less than %d minutes ago"
                        .formatted(BETWEEN_AUTOMATIC_SIGN_INS.toMinutes()));
    }

    void didSelectAutomatically(RenderFrameHost site) {
        automaticSignIns.put(site.top().storageKey(), now.get());
    }

    void didChoose(RenderFrameHost site) {
        signedOut.remove(site.storageKey());
        automaticSignIns.remove(site.top().storageKey());
        cooldowns.remove(site.top().storageKey());
    }

    void didDismiss(RenderFrameHost site) {
        cooldowns.compute(site.top().storageKey(), (key, last) -> {
            int earlier = last == null ? 0 : last.dismissals;
            return new Cooldown(earlier + 1, now.get().plus(COOLDOWNS.get(Math.min(earlier, COOLDOWNS.size() - 1))));
        });
    }

    boolean isCoolingDown(RenderFrameHost site) {
        Cooldown cooldown = cooldowns.get(site.top().storageKey());
        return cooldown != null && now.get().compareTo(cooldown.end) < 0;
    }

    static StorageKey keyOf(Origin provider, RenderFrameHost asker) {
        return StorageKey.of(provider, List.of(), asker.userContext());
    }

    private static Connection connectionOf(RenderFrameHost site, Origin provider, String account) {
        return new Connection(site.storageKey(), site.top().origin(), provider, account);
    }
}
