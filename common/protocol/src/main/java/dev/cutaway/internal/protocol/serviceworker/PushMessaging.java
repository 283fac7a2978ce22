package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.protocol.permissions.PermissionState;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.IpcInterface;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Renderer to browser: the push subscriptions of one storage key. A registration of another key is a bad message. */
@IpcInterface
public interface PushMessaging {
    /** @param serverKey the public key of the only server that may send */
    record Options(boolean userVisibleOnly, Optional<byte[]> serverKey) {}

    /** How {@link #subscribe} ended. */
    sealed interface Result {
        record Subscribed(PushSubscriptionInfo subscription) implements Result {}

        /** @param name that of a {@code DOMException} */
        record Refused(String name, String message) implements Result {}
    }

    /** It may prompt. */
    CompletableFuture<Result> subscribe(RegistrationId registration, Options options);

    CompletableFuture<Optional<PushSubscriptionInfo>> getSubscription(RegistrationId registration);

    /** Replies whether the registration had a subscription with this endpoint. */
    CompletableFuture<Boolean> unsubscribe(RegistrationId registration, Url endpoint);

    /** Replies with nothing if the browser has no such subscriptions. */
    CompletableFuture<Optional<PermissionState>> permissionState(boolean userVisibleOnly);
}
