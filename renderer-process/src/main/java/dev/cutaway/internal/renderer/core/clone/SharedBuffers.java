package dev.cutaway.internal.renderer.core.clone;

import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.core.scope.Agent;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Origin;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The memory of the SharedArrayBuffers that have been posted among a renderer's windows and their workers. A message names it by a
 * random token, which means nothing in another process or to another origin.
 */
public final class SharedBuffers {
    /** Read and written by the sequences of all those agents. */
    private final Map<Name, ByteBuffer> memory = new ConcurrentHashMap<>();

    private record Name(Origin origin, long token) {}

    /** The tokens that one scope has given out, so that posting a buffer again costs nothing. */
    private static final class Tokens {
        final Map<JsObject, Long> byBuffer = new HashMap<>();
    }

    private SharedBuffers() {}

    private static SharedBuffers of(Agent agent) {
        return agent.supplements().get(SharedBuffers.class, SharedBuffers::new);
    }

    /** Call it before the worker's first task. */
    public static void shareWith(Agent owner, Agent worker) {
        worker.supplements().get(SharedBuffers.class, () -> of(owner));
    }

    static long publish(GlobalScope scope, JsObject buffer) {
        return scope.supplements().get(Tokens.class, Tokens::new).byBuffer.computeIfAbsent(buffer, unused -> {
            Name name = new Name(scope.origin(), scope.random().nextLong());
            SharedBuffers buffers = of(scope.agent());
            buffers.memory.put(name, buffer.sharedMemory());
            scope.onDetach(() -> buffers.memory.remove(name));
            return name.token();
        });
    }

    static Optional<JsObject> open(GlobalScope scope, long token) {
        if (!scope.isCrossOriginIsolated()) {
            return Optional.empty();
        }
        return Optional.ofNullable(of(scope.agent()).memory.get(new Name(scope.origin(), token)))
                .map(scope.realm()::newSharedArrayBuffer);
    }
}
