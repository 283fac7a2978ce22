package dev.cutaway.internal.renderer.core.messaging;

import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The ports and channels that a scope must close when it ends. */
public final class OpenEnds {
    private final Map<EventTarget, Runnable> closers = new LinkedHashMap<>();

    private OpenEnds(GlobalScope scope) {
        scope.onDetach(() -> List.copyOf(closers.values()).forEach(Runnable::run));
    }

    public static OpenEnds of(GlobalScope scope) {
        return scope.supplements().get(OpenEnds.class, () -> new OpenEnds(scope));
    }

    public void add(EventTarget end, Runnable close) {
        closers.put(end, close);
    }

    public void remove(EventTarget end) {
        closers.remove(end);
    }
}
