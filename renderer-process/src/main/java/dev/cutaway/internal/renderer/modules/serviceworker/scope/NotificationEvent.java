package dev.cutaway.internal.renderer.modules.serviceworker.scope;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.modules.notifications.Notification;

/** https://notifications.spec.whatwg.org/#notificationevent */
@WebInterface("NotificationEvent")
public final class NotificationEvent extends ExtendableEvent {
    private final Notification notification;
    private final String action;

    NotificationEvent(String type, Notification notification, String action) {
        super(type, EventInit.PLAIN);
        this.notification = notification;
        this.action = action;
    }

    @Constructor
    NotificationEvent(String type, Dictionary init) {
        super(type, init);
        notification = init.object("notification", Notification.class).orElseThrow();
        action = init.string("action").orElse("");
    }

    @Getter
    Notification notification() {
        return notification;
    }

    @Getter
    String action() {
        return action;
    }
}
