package dev.cutaway.internal.browser.tab;

import dev.cutaway.internal.browser.frame.FrameObserver;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.trace.Reason;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** All private tabs share one user context. It ends with the last of them, and its data goes once that has unloaded. */
public final class PrivateSession implements FrameObserver {
    private final Environment environment;
    private final FrameRegistry frames;
    private final List<Consumer<UserContext>> cleaners = new ArrayList<>();
    private final Set<UserContext> uncleaned = new HashSet<>();
    private int sessions;

    public PrivateSession(Environment environment, FrameRegistry frames) {
        this.environment = environment;
        this.frames = frames;
    }

    /** The listener deletes all that it keeps for the session. */
    public void onEnd(Consumer<UserContext> cleaner) {
        cleaners.add(cleaner);
    }

    /** The context for one more private tab. */
    public UserContext join() {
        UserContext context = frames.tabs().stream()
                .map(FrameTree::userContext)
                .filter(UserContext::isPrivate)
                .findFirst()
                .orElseGet(() -> new UserContext(UserContext.Container.NONE, ++sessions));
        uncleaned.add(context);
        return context;
    }

    @Override
    public void hostDestroyed(RenderFrameHost host) {
        UserContext context = host.userContext();
        if (context.isPrivate() && host.frame().tree().isClosed()) {
            environment
                    .sequence()
                    .post(() -> endIfUnused(context, host.frame().tree().tab()));
        }
    }

    private void endIfUnused(UserContext context, int lastTab) {
        if (frames.hosts().stream().noneMatch(host -> host.userContext().equals(context))
                && uncleaned.remove(context)) {
            environment.tracer().decision("PrivateSession", new Ended(lastTab));
            cleaners.forEach(cleaner -> cleaner.accept(context));
        }
    }

    record Ended(int tab) implements Reason {
        @Override
        public String why() {
            return "tab %d was the last private one, so the session's cookies, cache, storage, workers and permissions are deleted"
                    .formatted(tab);
        }
    }
}
