package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.protocol.messaging.SerializedValue;
import dev.cutaway.internal.protocol.privileged.ActorMessage;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.core.clone.StructuredClone;
import dev.cutaway.internal.trace.Reason;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One half of a pair. Both halves work alike. */
final class Actor {
    private static final int MAX_PENDING = 10_000;

    private record Pending(String query, JsPromise answer) {}

    private final ActorManager manager;
    private final PrivilegedScope scope;
    private final String name;
    private final JsObject instance;
    private final Map<Integer, Pending> pending = new LinkedHashMap<>();
    private boolean ending;
    private boolean ended;

    Actor(ActorManager manager, PrivilegedScope scope, String name, JsObject instance) {
        this.manager = manager;
        this.scope = scope;
        this.name = name;
        this.instance = instance;
        scope.compartment().attach(instance, this);
    }

    String name() {
        return name;
    }

    ActorManager manager() {
        return manager;
    }

    JsObject instance() {
        return instance;
    }

    boolean canSend() {
        return !ending;
    }

    /** Still true in {@code didDestroy}. */
    boolean isOpen() {
        return !ended;
    }

    void send(String message, JsValue data) {
        manager.send(new ActorMessage(name, message, ActorMessage.Kind.MESSAGE, 0, pack(message, data)));
    }

    JsPromise query(String message, JsValue data) {
        if (pending.size() >= MAX_PENDING) {
            scope.warnOfLimit("an actor may wait for " + MAX_PENDING + " answers at once");
            throw DomException.invalidState("Too many queries are pending");
        }
        SerializedValue serialized = pack(message, data);
        int id = manager.nextQuery();
        JsPromise answer = scope.realm().newPromise();
        pending.put(id, new Pending(message, answer));
        manager.send(new ActorMessage(name, message, ActorMessage.Kind.QUERY, id, serialized));
        return answer;
    }

    void receive(ActorMessage message) {
        scope.realm().runReporting(() -> {
            switch (message.kind()) {
                case MESSAGE -> deliver(message);
                case QUERY -> answer(message);
                case RESOLVE, REJECT -> settle(message);
            }
            return JsNullish.UNDEFINED;
        });
    }

    private JsValue deliver(ActorMessage message) {
        JsValue data = deserialize(message);
        if (!(instance.get("receiveMessage") instanceof JsObject method && method.isCallable())) {
            throw JsError.type("Property 'receiveMessage' is not callable.");
        }
        return method.call(instance, Map.of("name", message.name(), "data", data, "json", data, "target", instance));
    }

    private void answer(ActorMessage query) {
        try {
            scope.realm()
                    .await(deliver(query), value -> reply(query, true, value), reason -> reply(query, false, reason));
        } catch (ScriptException thrown) {
            reply(query, false, thrown.toJs(scope.realm()));
        }
    }

    private void reply(ActorMessage query, boolean fulfilled, JsValue value) {
        if (canSend()) {
            try {
                manager.answer(
                        query, fulfilled ? ActorMessage.Kind.RESOLVE : ActorMessage.Kind.REJECT, serialize(value));
            } catch (ScriptException uncloneable) {
                manager.refuse(query, DomException.dataClone("The object could not be cloned."));
            }
        }
    }

    private void settle(ActorMessage message) {
        Pending asked = pending.remove(message.query());
        if (asked == null) {
            return;
        }
        try {
            if (message.kind() == ActorMessage.Kind.RESOLVE) {
                asked.answer().resolve(deserialize(message));
            } else {
                asked.answer().reject(deserialize(message));
            }
        } catch (ScriptException malformed) {
            asked.answer().reject(malformed);
        }
    }

    /** Calls a method that the actor need not have. */
    void notify(String method, Object... arguments) {
        scope.realm()
                .runReporting(() ->
                        instance.get(method).isUndefined() ? JsNullish.UNDEFINED : instance.invoke(method, arguments));
    }

    void destroy(String cause) {
        ending = true;
        scope.decided("ActorDestroyed", new Ended(name, manager.place().toString(), cause, pending.size()));
        scope.realm().runAsScript(() -> {
            pending.values()
                    .forEach(asked -> asked.answer()
                            .reject(DomException.abort("Actor '%s' destroyed before query '%s' was resolved"
                                    .formatted(name, asked.query()))));
            pending.clear();
            notify("didDestroy");
            ended = true;
        });
    }

    /** What cannot be cloned travels as far as JSON takes it. */
    private SerializedValue pack(String message, JsValue data) {
        try {
            return serialize(data);
        } catch (DomException uncloneable) {
            scope.console()
                    .warn("The data of the %s actor's message %s cannot be cloned, so it is sent as JSON."
                            .formatted(name, message));
            return serialize(scope.realm()
                    .stringifyJson(data)
                    .map(scope.realm()::parseJson)
                    .orElse(JsNullish.UNDEFINED));
        }
    }

    private SerializedValue serialize(JsValue value) {
        try {
            return StructuredClone.serialize(scope.realm(), value);
        } catch (DomException uncloneable) {
            if (manager.system().principals.areAmong(value)) {
                scope.notSimulated("a principal in an actor's message");
            }
            throw uncloneable;
        }
    }

    private JsValue deserialize(ActorMessage message) {
        return StructuredClone.deserialize(scope.realm(), message.data().bytes(), List.of())
                .orElseThrow(() -> DomException.dataClone("The message could not be deserialized."));
    }

    record Ended(String actor, String place, String cause, int pendingQueries) implements Reason {
        @Override
        public String why() {
            return "the %s actor of %s ends, since %s%s"
                    .formatted(
                            actor,
                            place,
                            cause,
                            pendingQueries == 0 ? "" : "; the queries that it has had no answer to are rejected");
        }
    }
}
