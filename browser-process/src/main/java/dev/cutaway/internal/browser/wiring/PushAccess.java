package dev.cutaway.internal.browser.wiring;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.network.NetworkContext;
import dev.cutaway.internal.browser.permissions.Asker;
import dev.cutaway.internal.browser.permissions.NotificationCenter;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.browser.process.ScriptChance;
import dev.cutaway.internal.browser.push.PushDelivery;
import dev.cutaway.internal.browser.push.PushMessagingHost;
import dev.cutaway.internal.browser.push.PushRecord;
import dev.cutaway.internal.browser.push.PushService;
import dev.cutaway.internal.browser.push.crypto.MessageCipher;
import dev.cutaway.internal.browser.push.crypto.P256;
import dev.cutaway.internal.browser.push.server.PushEndpoints;
import dev.cutaway.internal.browser.push.server.PushServer;
import dev.cutaway.internal.browser.serviceworker.RegistrationHandle;
import dev.cutaway.internal.browser.serviceworker.RegistrationHandles;
import dev.cutaway.internal.browser.siteisolation.EngineRules;
import dev.cutaway.internal.browser.storage.StorageClient;
import dev.cutaway.internal.protocol.chance.Chance;
import dev.cutaway.internal.protocol.serviceworker.PushMessaging;
import dev.cutaway.internal.protocol.serviceworker.PushMessagingIpc;
import dev.cutaway.internal.protocol.serviceworker.PushSubscriptionInfo;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.BinderRegistry;
import dev.cutaway.ipc.PendingReceiver;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Push and notifications, as documents, workers, a site's server and the user see them. */
public final class PushAccess {
    private final Environment environment;
    private final ScriptChance chance;
    private final RegistrationHandles registrations;
    private final PermissionAccess permissions;
    private final EngineRules rules;
    private final PushService service;
    private final PushServer server;

    public PushAccess(
            Environment environment,
            ScriptChance chance,
            NetworkContext network,
            RegistrationHandles registrations,
            PermissionAccess permissions,
            EngineRules rules) {
        this.environment = environment;
        this.chance = chance;
        this.registrations = registrations;
        this.permissions = permissions;
        this.rules = rules;
        service = new PushService(
                environment,
                network,
                scope -> draw("subscription", Optional.of(scope)),
                new PushDelivery(environment.tracer(), registrations, permissions.notifications()));
        server = new PushServer(environment, () -> draw("server", Optional.empty()));
        network.playPushServer(call -> new PushEndpoints(server, environment).answer(call), server::connect);
        registrations.onRemoval(service::didUnregister);
    }

    public void offerTo(BinderRegistry<RenderFrameHost> interfaces) {
        interfaces.allow(
                PushMessagingIpc.TYPE,
                (host, receiver) -> bind(Asker.of(host), host.storageKey(), host.process(), receiver));
    }

    BinderRegistry<StorageClient> offerToWorkerIn(RenderProcessHost process, BinderRegistry<StorageClient> interfaces) {
        return interfaces.allow(
                PushMessagingIpc.TYPE,
                (worker, receiver) ->
                        bind(Asker.ofWorker(worker.storageKey()), worker.storageKey(), process, receiver));
    }

    public PushService service() {
        return service;
    }

    /** Comes after the service workers' own restoring. */
    public void restore(List<PushRecord> saved) {
        for (PushRecord record : saved) {
            if (registrations.withScope(record.key(), record.scope()).isPresent()) {
                server.remember(
                        record.browserId(),
                        record.channel(),
                        record.info().endpoint(),
                        record.info().options().serverKey());
                service.restore(record);
            }
        }
    }

    /** What a site's server does first: it needs only what the page could have told it. */
    public byte[] encrypt(PushSubscriptionInfo subscription, byte[] data) {
        Chance once = draw("message", Optional.of(subscription.endpoint()));
        return MessageCipher.encrypt(
                data,
                subscription.publicKey(),
                subscription.authSecret(),
                P256.generate(once.derive("keys")),
                Arrays.copyOf(once.derive("salt").bits(), MessageCipher.SECRET_BYTES));
    }

    public PushServer server() {
        return server;
    }

    /** @param action the name of the button, or the empty string for the notification itself */
    public void click(NotificationCenter.Showing notification, String action) {
        permissions.notifications().click(notification, action);
        keeperOf(notification)
                .ifPresent(keeper -> keeper.dispatchWithGesture(
                        worker -> worker.dispatchNotificationClickEvent(notification.shown(), action)));
    }

    public void close(NotificationCenter.Showing notification) {
        permissions.notifications().close(notification);
        keeperOf(notification)
                .ifPresent(keeper -> keeper.dispatch(
                        worker -> worker.dispatchNotificationCloseEvent(notification.shown()), result -> {}));
    }

    private Optional<RegistrationHandle> keeperOf(NotificationCenter.Showing notification) {
        return notification
                .shown()
                .data()
                .registration()
                .flatMap(scope -> registrations.withScope(notification.key(), scope));
    }

    private void bind(Asker asker, StorageKey key, RenderProcessHost process, PendingReceiver<PushMessaging> receiver) {
        receiver.bindSelfOwned(
                environment.sequence(),
                new PushMessagingHost(service, registrations, permissions.controller(), rules, asker, key, process));
    }

    private Chance draw(String purpose, Optional<Url> subject) {
        return chance.next(Url.of("push:" + purpose), subject);
    }
}
