package dev.cutaway.internal.renderer.modules.notifications;

import dev.cutaway.internal.protocol.permissions.NotificationData;
import dev.cutaway.internal.protocol.permissions.NotificationObserver;
import dev.cutaway.internal.protocol.permissions.NotificationObserverIpc;
import dev.cutaway.internal.protocol.permissions.NotificationService;
import dev.cutaway.internal.protocol.permissions.NotificationServiceIpc;
import dev.cutaway.internal.protocol.permissions.PermissionState;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.core.scope.ScriptCalls;
import dev.cutaway.ipc.DisconnectedException;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Remote;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** One scope's pipe to the browser's notifications. */
final class NotificationLink implements NotificationObserver {
    /** The browser shows no more of one origin. */
    private static final int MOST_SHOWN = 100;

    private final GlobalScope scope;
    private final Remote<NotificationService> browser;

    /** Those that this scope has constructed, the oldest first. */
    private final Map<Long, Notification> own = new LinkedHashMap<>();

    private boolean observes;

    private NotificationLink(GlobalScope scope) {
        this.scope = scope;
        browser = scope.browser().connect(NotificationServiceIpc.TYPE);
    }

    static NotificationLink of(GlobalScope scope) {
        return scope.supplements().get(NotificationLink.class, () -> new NotificationLink(scope));
    }

    Remote<NotificationService> browser() {
        return browser;
    }

    /** Shows one that hears of the user's clicks itself. */
    CompletableFuture<Optional<Long>> showFor(Notification notification, NotificationData data) {
        if (!observes) {
            observes = true;
            Pipe<NotificationObserver> pipe = Pipe.create(NotificationObserverIpc.TYPE);
            scope.onDetach(pipe.receiver().bind(scope.sequence(), this)::close);
            browser.get().observe(pipe.remote());
        }
        return show(data).thenApply(shown -> {
            shown.ifPresent(id -> own.put(id, notification));
            if (own.size() > MOST_SHOWN) {
                own.remove(own.keySet().iterator().next());
            }
            return shown;
        });
    }

    @Override
    public void didClick(long id) {
        Optional.ofNullable(own.get(id)).ifPresent(Notification::didClick);
    }

    @Override
    public void didClose(long id) {
        Optional.ofNullable(own.remove(id)).ifPresent(Notification::didClose);
    }

    PermissionState permission() {
        try {
            return ScriptCalls.ask(scope, "Permission", () -> browser.callSync(NotificationService::permission));
        } catch (DisconnectedException gone) {
            return PermissionState.DENIED;
        }
    }

    CompletableFuture<PermissionState> requestPermission() {
        return ScriptCalls.ask(scope, "Permission", browser.get()::requestPermission);
    }

    CompletableFuture<Optional<Long>> show(NotificationData notification) {
        return ScriptCalls.ask(scope, "Permission", () -> browser.get().show(notification));
    }

    void close(long id) {
        own.remove(id);
        browser.get().close(id);
    }
}
