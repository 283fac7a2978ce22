package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.protocol.messaging.SerializedValue;
import dev.cutaway.internal.protocol.privileged.ActorMessage;
import dev.cutaway.internal.protocol.privileged.ActorPlace;
import dev.cutaway.internal.protocol.privileged.ActorSpec;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.ThrownValue;
import dev.cutaway.internal.renderer.core.clone.StructuredClone;
import dev.cutaway.internal.trace.Reason;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One side's actors for one document or process. Each is made when it is first needed, and all end with the place. */
abstract class ActorManager {
    private final ActorPlace place;
    private final Map<String, Actor> actors = new LinkedHashMap<>();
    private @Nullable JsObject object;
    private boolean closed;
    private int queries;

    ActorManager(ActorPlace place) {
        this.place = place;
    }

    /** Starts the process's system global if nothing has yet. */
    abstract SystemGlobal system();

    abstract List<ActorSpec> registered();

    abstract Optional<String> moduleOf(ActorSpec spec);

    abstract void send(ActorMessage message);

    /** Adds what only this side's {@code WindowGlobal} or process object has. */
    abstract void describe(JsObject manager);

    /** An actor's {@code browsingContext}, {@code document} or {@code contentWindow}. */
    abstract @Nullable Object windowMember(String name);

    final ActorPlace place() {
        return place;
    }

    final boolean forWindows() {
        return place.document().isPresent();
    }

    final boolean isClosed() {
        return closed;
    }

    final int nextQuery() {
        return ++queries;
    }

    final JsObject object() {
        if (object == null) {
            PrivilegedScope scope = system().scope;
            object = scope.realm().newObject();
            scope.define(
                    object,
                    "getActor",
                    arguments ->
                            get(arguments.text(0), "a script has asked for it").instance());
            scope.define(
                    object,
                    "getExistingActor",
                    arguments -> existing(arguments.text(0)).map(Actor::instance));
            if (forWindows()) {
                scope.defineGetter(object, "isClosed", () -> closed);
                scope.defineGetter(object, "browsingContext", () -> windowMember("browsingContext"));
                object.define("innerWindowId", place.id());
            } else {
                scope.defineGetter(object, "canSend", () -> !closed);
                object.define("childID", place.id());
            }
            describe(object);
        }
        return object;
    }

    final Optional<Actor> existing(String name) {
        return Optional.ofNullable(actors.get(name));
    }

    final Actor get(String name, String occasion) {
        if (closed) {
            throw DomException.invalidState("Cannot get actor '%s'. Native '%s' actor is destroyed."
                    .formatted(name, forWindows() ? "PWindowGlobal" : "PContent"));
        }
        return existing(name).orElseGet(() -> create(name, occasion));
    }

    private Actor create(String name, String occasion) {
        SystemGlobal system = system();
        ActorClasses classes = system.actorClasses;
        ActorSpec spec = registered().stream()
                .filter(each -> each.isNamed(name, forWindows()))
                .findFirst()
                .orElseThrow(() -> DomException.notFound(caller()
                        + "No such %s '%s'".formatted(forWindows() ? "JSWindowActor" : "JSProcessActor", name)));
        spec.refusalAt(place).ifPresent(refusal -> {
            system.scope.decidedOnce("ActorRefused", refusal);
            throw DomException.notSupported(caller() + refusal.message());
        });
        String className = name + classes.side;
        JsValue type = moduleOf(spec)
                .map(url -> system.modules.load(url).get(className))
                .orElse(classes.base(forWindows()));
        if (!(type instanceof JsObject constructor) || !constructor.isConstructor()) {
            throw DomException.notFound("Could not find actor constructor '" + className + "'");
        }
        JsObject instance = constructor.construct();
        if (!classes.isInstance(instance, forWindows())) {
            throw JsError.type("Constructed object is not a " + classes.name(forWindows()));
        }
        Actor actor = new Actor(this, system.scope, name, instance);
        actors.put(name, actor);
        system.scope.decided("ActorCreated", new Created(className, place.toString(), occasion));
        actor.notify("actorCreated");
        return actor;
    }

    private String caller() {
        return forWindows() ? "WindowGlobal" + system().actorClasses.side + ".getActor: " : "";
    }

    final void receive(ActorMessage message) {
        if (message.isAnswer()) {
            existing(message.actor()).ifPresent(actor -> actor.receive(message));
            return;
        }
        system().scope.realm().runReporting(() -> {
            try {
                get(message.actor(), "the message " + message.name() + " has come for it")
                        .receive(message);
            } catch (ScriptException cannotBeMade) {
                refuse(message, cannotBeMade);
                throw cannotBeMade;
            }
            return JsNullish.UNDEFINED;
        });
    }

    final void answer(ActorMessage query, ActorMessage.Kind kind, SerializedValue value) {
        send(new ActorMessage(query.actor(), query.name(), kind, query.query(), value));
    }

    final void refuse(ActorMessage message, ScriptException reason) {
        if (message.kind() == ActorMessage.Kind.QUERY && !closed) {
            Realm realm = system().scope.realm();
            JsValue error =
                    reason instanceof ThrownValue ? realm.construct("Error", reason.description()) : reason.toJs(realm);
            answer(message, ActorMessage.Kind.REJECT, StructuredClone.serialize(realm, error));
        }
    }

    void didUnregister(String name) {
        Optional.ofNullable(actors.remove(name)).ifPresent(actor -> actor.destroy("it has been unregistered"));
    }

    void close() {
        closed = true;
        List<Actor> all = List.copyOf(actors.values());
        actors.clear();
        all.forEach(actor -> actor.destroy(forWindows() ? "the document has gone" : "the process has gone"));
    }

    record Created(String actor, String place, String occasion) implements Reason {
        @Override
        public String why() {
            return "%s is made for %s only now, as %s".formatted(actor, place, occasion);
        }
    }
}
