package dev.cutaway.internal.renderer.modules.notifications;

import dev.cutaway.internal.protocol.permissions.NotificationData;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.modules.serviceworker.RegistrationObject;
import java.util.Optional;

/** Notifications that outlive their page: https://notifications.spec.whatwg.org/#service-worker-api */
@PartialInterface(RegistrationObject.class)
final class RegistrationNotifications {
    private RegistrationNotifications() {}

    @Operation
    static JsPromise showNotification(RegistrationObject self, String title, Dictionary options) {
        GlobalScope scope = self.home();
        if (!self.hasActiveWorker()) {
            throw JsError.type("No active registration available on the ServiceWorkerRegistration.");
        }
        NotificationData data = Notification.describe(scope, title, options, Optional.of(self.scopeUrl()));
        return Replies.promise(scope, NotificationLink.of(scope).show(data), id -> {
            if (id.isEmpty()) {
                throw JsError.type("No notification permission has been granted for this origin.");
            }
            return JsNullish.UNDEFINED;
        });
    }

    @Operation
    static JsPromise getNotifications(RegistrationObject self, Dictionary filter) {
        GlobalScope scope = self.home();
        String tag = filter.string("tag").orElse("");
        return Replies.promise(
                scope,
                NotificationLink.of(scope).browser().get().shownBy(self.scopeUrl()),
                all -> all.stream()
                        .filter(shown ->
                                tag.isEmpty() || shown.data().tag().text().equals(tag))
                        .map(shown -> Notification.of(scope, shown))
                        .toList());
    }
}
