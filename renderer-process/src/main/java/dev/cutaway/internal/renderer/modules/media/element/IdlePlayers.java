package dev.cutaway.internal.renderer.modules.media.element;

import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.trace.Reason;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * A document's players that nobody sees or hears. Nothing tells when a script has dropped an element, so all but the
 * latest few give their decoders and buffers back.
 */
final class IdlePlayers {
    private static final int KEPT = 8;

    private final GlobalScope scope;
    private final Set<PlayerLink> oldestFirst = new LinkedHashSet<>();

    private record TooManyIdle(String url) implements Reason {
        @Override
        public String why() {
            return "more than %d paused elements are outside the document, so the oldest gives up its player of %s until it is used again"
                    .formatted(KEPT, url);
        }
    }

    private IdlePlayers(GlobalScope scope) {
        this.scope = scope;
    }

    static IdlePlayers of(GlobalScope scope) {
        return scope.supplements().get(IdlePlayers.class, () -> new IdlePlayers(scope));
    }

    void add(PlayerLink player) {
        oldestFirst.add(player);
        if (oldestFirst.size() > KEPT) {
            PlayerLink oldest = oldestFirst.iterator().next();
            oldestFirst.remove(oldest);
            scope.tracer().decision("SuspendPlayer", new TooManyIdle(oldest.name()));
            oldest.suspend();
        }
    }

    void remove(PlayerLink player) {
        oldestFirst.remove(player);
    }
}
