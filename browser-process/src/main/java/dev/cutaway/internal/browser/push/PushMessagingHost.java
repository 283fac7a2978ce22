package dev.cutaway.internal.browser.push;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.cutaway.internal.browser.permissions.Asker;
import dev.cutaway.internal.browser.permissions.PermissionController;
import dev.cutaway.internal.browser.process.BadMessage;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.browser.serviceworker.RegistrationHandle;
import dev.cutaway.internal.browser.serviceworker.RegistrationHandles;
import dev.cutaway.internal.browser.siteisolation.EngineRules;
import dev.cutaway.internal.protocol.codecs.Base64Url;
import dev.cutaway.internal.protocol.permissions.Permission;
import dev.cutaway.internal.protocol.permissions.PermissionState;
import dev.cutaway.internal.protocol.serviceworker.PushMessaging;
import dev.cutaway.internal.protocol.serviceworker.PushSubscriptionInfo;
import dev.cutaway.internal.protocol.serviceworker.RegistrationId;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Serves one document's or worker's {@code PushManager}s.
 *
 * @param key the caller's, by the browser's own knowledge
 */
public record PushMessagingHost(
        PushService service,
        RegistrationHandles registrations,
        PermissionController permissions,
        EngineRules rules,
        Asker asker,
        StorageKey key,
        RenderProcessHost process)
        implements PushMessaging {
    @Override
    public CompletableFuture<Result> subscribe(RegistrationId id, Options options) {
        Optional<RegistrationHandle> own = own(id);
        Url scope = own.map(RegistrationHandle::scope).or(key.origin()::url).orElse(Url.ABOUT_BLANK);
        Optional<SubscribeRefusal> refusal = SubscribeRefusal.check(
                scope, options, own.filter(RegistrationHandle::hasActiveWorker).isPresent(), key.context(), rules);
        if (refusal.isPresent()) {
            return completedFuture(refuse(refusal.get()));
        }
        if (permissions.request(asker, Permission.NOTIFICATIONS) != PermissionState.GRANTED) {
            return completedFuture(SubscribeRefusal.denied());
        }
        return service.obtain(own.orElseThrow(), options).thenApply(made -> {
            if (made.isEmpty()) {
                return refuse(SubscribeRefusal.noEndpoint(scope));
            }
            PushSubscriptionInfo info = made.get().info();
            return info.options()
                            .serverKey()
                            .map(Base64Url::encode)
                            .equals(options.serverKey().map(Base64Url::encode))
                    ? new Result.Subscribed(info)
                    : refuse(SubscribeRefusal.otherKey(scope));
        });
    }

    @Override
    public CompletableFuture<Optional<PushSubscriptionInfo>> getSubscription(RegistrationId id) {
        return completedFuture(own(id).flatMap(service::recordOf).map(PushRecord::info));
    }

    @Override
    public CompletableFuture<Boolean> unsubscribe(RegistrationId id, Url endpoint) {
        Optional<PushRecord> record = own(id).flatMap(service::recordOf)
                .filter(found -> found.info().endpoint().equals(endpoint));
        record.ifPresent(service::remove);
        return completedFuture(record.isPresent());
    }

    @Override
    public CompletableFuture<Optional<PermissionState>> permissionState(boolean userVisibleOnly) {
        return completedFuture(
                userVisibleOnly || rules != EngineRules.CHROMIUM
                        ? Optional.of(permissions.peek(asker, Permission.NOTIFICATIONS))
                        : Optional.empty());
    }

    private Result refuse(SubscribeRefusal refusal) {
        permissions.environment().tracer().decision("Push", refusal);
        return refusal.error();
    }

    /** Empty too if it has been unregistered. */
    private Optional<RegistrationHandle> own(RegistrationId id) {
        Optional<RegistrationHandle> named = registrations.withId(id);
        if (named.isPresent() && !named.get().key().equals(key)) {
            process.killFor(
                    BadMessage.RPH_MOJO_PROCESS_ERROR,
                    "asked for the push subscription of " + named.get().scope());
            return Optional.empty();
        }
        return named;
    }
}
