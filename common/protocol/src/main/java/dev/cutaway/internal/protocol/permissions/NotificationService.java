package dev.cutaway.internal.protocol.permissions;

import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Sync;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Renderer to browser: the notifications of one document or worker. */
@IpcInterface
public interface NotificationService {
    record Shown(long id, NotificationData data) {}

    @Sync
    CompletableFuture<PermissionState> permission();

    /** It may prompt. */
    CompletableFuture<PermissionState> requestPermission();

    /** The reply is its id, or empty without the permission. */
    CompletableFuture<Optional<Long>> show(NotificationData notification);

    CompletableFuture<List<Shown>> shownBy(Url registration);

    void close(long id);

    void observe(PendingRemote<NotificationObserver> observer);
}
