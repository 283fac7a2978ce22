package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.url.Url;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every document that may have a service worker, oldest first. */
final class Clients {
    private final Map<RenderFrameHost, DocumentClient> byHost = new LinkedHashMap<>();

    void add(DocumentClient client) {
        byHost.put(client.host(), client);
    }

    Optional<DocumentClient> remove(RenderFrameHost host) {
        return Optional.ofNullable(byHost.remove(host));
    }

    Optional<DocumentClient> of(RenderFrameHost host) {
        return Optional.ofNullable(byHost.get(host));
    }

    List<DocumentClient> of(StorageKey key) {
        return byHost.values().stream()
                .filter(client -> client.key().equals(key))
                .toList();
    }

    /** Those in the back/forward cache too. */
    List<DocumentClient> controlledBy(Registration registration) {
        return byHost.values().stream()
                .filter(client -> client.isControlledBy(registration))
                .toList();
    }

    List<Url> using(Registration registration) {
        return controlledBy(registration).stream()
                .filter(DocumentClient::isLive)
                .map(client -> client.host().url())
                .toList();
    }
}
