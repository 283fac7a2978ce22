package dev.cutaway.internal.browser.navigation;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The navigations of one frame. It has at most one that is pending, which a newer one replaces, and one
 * whose commit is on its way to a renderer, which nothing can take back.
 */
public final class NavigationSlot {
    private Consumer<Boolean> onIdle;
    private @Nullable NavigationRequest pending;
    private @Nullable NavigationRequest committing;
    private @Nullable Runnable queuedCommit;

    /** @param onIdle hears that no navigation is left, and whether the last one committed */
    NavigationSlot(Consumer<Boolean> onIdle) {
        this.onIdle = onIdle;
    }

    void whenIdle(Runnable task) {
        onIdle = onIdle.andThen(committed -> task.run());
    }

    Optional<NavigationRequest> pending() {
        return Optional.ofNullable(pending);
    }

    /** Returns the request that the new one pushes out. The caller cancels it. */
    Optional<NavigationRequest> put(NavigationRequest request) {
        Optional<NavigationRequest> replaced = pending();
        pending = request;
        queuedCommit = null;
        return replaced;
    }

    /** A second commit waits for the first, so that it is decided against the document that it really replaces. */
    void whenFreeToCommit(NavigationRequest request, Runnable commit) {
        if (committing == null) {
            pending = null;
            committing = request;
            commit.run();
        } else {
            queuedCommit = () -> whenFreeToCommit(request, commit);
        }
    }

    void didFinish(NavigationRequest request, boolean committed) {
        if (request == pending) {
            pending = null;
            queuedCommit = null;
        } else if (request == committing) {
            committing = null;
        } else {
            return;
        }
        if (committing == null && queuedCommit != null) {
            Runnable next = queuedCommit;
            queuedCommit = null;
            next.run();
        } else if (committing == null && pending == null) {
            onIdle.accept(committed);
        }
    }
}
