package dev.cutaway.internal.renderer.core.clone;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.core.scope.Agent;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Origin;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A scope's place in its <a href="https://html.spec.whatwg.org/#integration-with-the-javascript-agent-cluster-formalism">agent cluster</a>,
 * whose members can post memory and compiled code to each other without a copy. A message names such a thing by a random
 * token, which means nothing in another process or, as in Chromium, to another origin. A dedicated worker has its owner's place.
 */
public final class AgentCluster {
    /** A platform object that is posted by reference. */
    public interface Shareable {
        Share share();
    }

    /**
     * What is posted by reference.
     *
     * @param identity equal for two shares of the same thing, so that posting it again costs nothing
     * @param receive makes the receiver's own object
     */
    public record Share(String type, boolean needsIsolation, Object identity, Function<GlobalScope, JsValue> receive) {}

    private record Name(Origin origin, long token) {}

    /** What the windows of a renderer and their workers have posted. */
    private static final class Posted {
        final Map<Name, Share> shares = new HashMap<>();
        Optional<AgentCluster> ofOwner = Optional.empty();
    }

    private final Origin key;
    private final Posted posted;
    private final Map<Object, Name> published = new HashMap<>();

    private AgentCluster(GlobalScope root) {
        key = root.origin();
        posted = postedIn(root.agent());
        root.onDetach(() -> published.values().forEach(posted.shares::remove));
    }

    public static AgentCluster of(GlobalScope scope) {
        return postedIn(scope.agent())
                .ofOwner
                .orElseGet(() -> scope.supplements().get(AgentCluster.class, () -> new AgentCluster(scope)));
    }

    private static Posted postedIn(Agent agent) {
        return agent.supplements().get(Posted.class, Posted::new);
    }

    /** Call it before the worker's first task. */
    public void admit(Agent dedicatedWorker) {
        postedIn(dedicatedWorker).ofOwner = Optional.of(this);
    }

    long publish(GlobalScope sender, Share share) {
        Name name = published.computeIfAbsent(
                share.identity(), unused -> new Name(key, sender.random().nextLong()));
        posted.shares.put(name, share);
        return name.token();
    }

    JsValue open(GlobalScope receiver, String type, long token) {
        Share share = posted.shares.get(new Name(key, token));
        if (share == null || (share.needsIsolation() && !receiver.isCrossOriginIsolated())) {
            receiver.decided("ShareRefused", new OutsideAgentCluster(type, receiver.url()));
            throw DomException.dataClone("The " + type + " is out of this scope's reach.");
        }
        return share.receive().apply(receiver);
    }
}
