package dev.cutaway.internal.browser.permissions;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.protocol.permissions.Permission;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.web.policy.PermissionsPolicy;
import dev.cutaway.internal.web.url.Origin;
import java.util.Optional;

/**
 * A document or worker, by the browser's own knowledge of it.
 *
 * @param top the origin in the address bar; for a worker under another site's page, an opaque one
 * @param document empty for a shared or service worker, which cannot prompt
 */
public record Asker(
        Origin origin,
        Origin top,
        boolean secure,
        PermissionsPolicy policy,
        Optional<RenderFrameHost> document,
        UserContext context) {
    public static Asker of(RenderFrameHost host) {
        return new Asker(
                host.origin(),
                host.top().origin(),
                host.isSecureContext(),
                host.document().policies().permissions(),
                Optional.of(host),
                host.userContext());
    }

    public static Asker ofWorker(StorageKey key) {
        Origin top = key.crossSiteAncestor() ? Origin.ANONYMOUS : key.origin();
        return new Asker(
                key.origin(),
                top,
                key.origin().isPotentiallyTrustworthy(),
                PermissionsPolicy.UNRESTRICTED,
                Optional.empty(),
                key.context());
    }

    /** Whose decision counts. Most permissions are the top page's, which lends them to its frames with {@code allow}. */
    PermissionStore.Key keyFor(Permission permission) {
        int session = context.privateSession();
        return switch (permission) {
            case STORAGE_ACCESS ->
                new PermissionStore.Key(
                        permission,
                        origin.site().toString(),
                        Optional.of(top.site().toString()),
                        session);
            case NOTIFICATIONS, PERSISTENT_STORAGE ->
                new PermissionStore.Key(permission, origin.toString(), Optional.empty(), session);
            default -> new PermissionStore.Key(permission, top.toString(), Optional.empty(), session);
        };
    }

    Data describe() {
        return document.map(host -> host.frame().describe()).orElseGet(Data::of);
    }

    String name() {
        return document.map(host -> host.url().toString()).orElse("a worker of " + origin);
    }
}
