package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.renderer.bindings.Compartment;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.ScriptSource;
import dev.cutaway.internal.web.text.Ascii;
import java.util.List;
import java.util.Optional;

/** {@code JSWindowActorChild} and {@code JSProcessActorChild}, or the parent's two. */
final class ActorClasses {
    final String side;
    private final PrivilegedScope scope;
    private final JsObject forWindows;
    private final JsObject forProcesses;

    ActorClasses(PrivilegedScope scope, String side) {
        this.scope = scope;
        this.side = side;
        forWindows = define(true);
        forProcesses = define(false);
        // One module may hold both halves of a pair.
        String other = side.equals("Child") ? "Parent" : "Child";
        declare("JSWindowActor" + other);
        declare("JSProcessActor" + other);
    }

    String name(boolean ofWindows) {
        return (ofWindows ? "JSWindowActor" : "JSProcessActor") + side;
    }

    JsObject base(boolean ofWindows) {
        return ofWindows ? forWindows : forProcesses;
    }

    boolean isInstance(JsObject object, boolean ofWindows) {
        return ((JsObject) base(ofWindows).get("prototype"))
                .invoke("isPrototypeOf", object)
                .toBoolean();
    }

    private JsObject declare(String name) {
        JsObject type = (JsObject) scope.realm().evaluate(new ScriptSource("(class " + name + " {})", "<actors>"));
        scope.realm().global().define(name, type);
        return type;
    }

    private JsObject define(boolean ofWindows) {
        String name = name(ofWindows);
        JsObject base = declare(name);
        JsObject prototype = (JsObject) base.get("prototype");
        Compartment compartment = scope.compartment();
        compartment.defineMethod(prototype, "sendAsyncMessage", (self, given) -> {
            Arguments arguments = new Arguments("sendAsyncMessage", given);
            sender(self, name + ".sendAsyncMessage", name).send(arguments.text(0), arguments.value(1));
            return JsNullish.UNDEFINED;
        });
        compartment.defineMethod(prototype, "sendQuery", (self, given) -> {
            Arguments arguments = new Arguments("sendQuery", given);
            try {
                return sender(self, name + ".sendQuery", name).query(arguments.text(0), arguments.value(1));
            } catch (ScriptException refusal) {
                return JsPromise.rejected(scope.realm(), refusal);
            }
        });
        compartment.defineGetter(
                prototype, "name", (self, none) -> actor(self).map(Actor::name).orElse(""));
        String ofWindow = side.equals("Child") ? "browsingContext document contentWindow" : "browsingContext";
        compartment.defineGetter(
                prototype,
                "manager",
                (self, none) -> actor(self)
                        .filter(Actor::isOpen)
                        .map(actor -> actor.manager().object()));
        for (String member : ofWindows ? Ascii.words(ofWindow) : List.<String>of()) {
            compartment.defineGetter(
                    prototype,
                    member,
                    (self, none) -> actor(self)
                            .filter(Actor::isOpen)
                            .orElseThrow(() -> DomException.invalidState("%s.%s getter: Cannot access property '%s' %s"
                                    .formatted(
                                            name,
                                            member,
                                            member,
                                            actor(self)
                                                    .map(gone -> "after actor '" + gone.name() + "' has been destroyed")
                                                    .orElse("before actor is initialized"))))
                            .manager()
                            .windowMember(member));
        }
        if (ofWindows) {
            scope.defineAbsent(prototype, name + ".", "docShell windowContext");
        }
        return base;
    }

    private Optional<Actor> actor(JsValue self) {
        return scope.compartment().attachment(self, Actor.class);
    }

    private Actor sender(JsValue self, String method, String name) {
        return actor(self)
                .filter(Actor::canSend)
                .orElseThrow(() -> DomException.invalidState(method + ": " + name + " cannot send at the moment"));
    }
}
