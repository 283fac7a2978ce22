package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.protocol.findings.Surprise;
import dev.cutaway.internal.protocol.privileged.ActorChild;
import dev.cutaway.internal.protocol.privileged.ActorLink;
import dev.cutaway.internal.protocol.privileged.ActorMessage;
import dev.cutaway.internal.protocol.privileged.ActorParent;
import dev.cutaway.internal.protocol.privileged.ActorRefused;
import dev.cutaway.internal.protocol.privileged.ActorSpec;
import dev.cutaway.internal.protocol.privileged.Principal;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.core.clone.StructuredClone;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.events.EventListener;
import dev.cutaway.internal.renderer.core.events.ListenerOptions;
import dev.cutaway.internal.renderer.core.events.OuterListener;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.core.html.DocumentLoad;
import dev.cutaway.ipc.Receiver;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The child's side of a document or a renderer: Firefox's {@code WindowGlobalChild} and {@code ContentChild}. */
final class ChildManager extends ActorManager implements ActorChild {
    /** Firefox fires these where only its own script listens, and Cutaway does not. */
    private static final Pattern CHROME_EVENT = Pattern.compile("DOM(?!ContentLoaded|DocElementInserted).*|Moz.*");

    private static final String ROOT_INSERTED = "DOMDocElementInserted";

    private record Listening(String actor, ActorSpec.Listener options, EventListener listener) {}

    private final ChildActors process;
    private final Sequence sequence;
    private final Optional<Window> window;
    private final Remote<ActorParent> parent;
    private final List<ActorSpec> registered = new ArrayList<>();
    private final List<Listening> listening = new ArrayList<>();
    private @Nullable JsObject browsingContext;

    ChildManager(ChildActors process, Sequence sequence, ActorLink link, Optional<Window> window) {
        super(link.place());
        this.process = process;
        this.sequence = sequence;
        this.window = window;
        parent = link.parent().bind(sequence);
    }

    void start(ActorLink link) {
        link.registered().forEach(this::didRegister);
        Receiver<ActorChild> receiver = link.child().bind(sequence, this);
        // A process's actors end with it, and hear nothing of that.
        window.ifPresent(shown -> {
            receiver.onDisconnect(reason -> close());
            shown.onDetach(() -> {
                close();
                receiver.close();
            });
            DocumentLoad.of(shown.document()).onRootElement(() -> {
                if (shown.hasListeners(ROOT_INSERTED)) {
                    shown.dispatchAs(new Event(ROOT_INSERTED), shown.document());
                }
            });
        });
    }

    @Override
    public void didRegister(ActorSpec spec) {
        registered.add(spec);
        window.ifPresent(shown -> spec.events().forEach(options -> listen(shown, spec, options)));
    }

    private void listen(Window shown, ActorSpec spec, ActorSpec.Listener options) {
        Optional<ActorRefused> refusal = spec.refusalAt(place());
        if (refusal.isPresent()) {
            if (shown.url().isHttp()) {
                shown.decidedOnce("ActorRefused", refusal.get());
            }
            return;
        }
        if (CHROME_EVENT.matcher(options.type()).matches() && !options.wantUntrusted()) {
            shown.notSimulated("Firefox's own event " + options.type());
        }
        OuterListener listener = event -> {
            if (!event.isTrusted() && !options.wantUntrusted()) {
                shown.decidedOnce("ActorEvent", new UntrustedEvent(spec.name(), event.type()));
            } else if (options.createActor() || existing(spec.name()).isPresent()) {
                call(
                        spec,
                        "the event " + event.type() + " has come",
                        "handleEvent",
                        shown.realm().toJs(event));
            }
        };
        shown.addListener(
                options.type(), listener, new ListenerOptions(options.capture(), false, options.passive(), false));
        listening.add(new Listening(spec.name(), options, listener));
    }

    /** A window's actor hears only of its own window. */
    void observe(JsValue subject, String topic, JsValue data) {
        if (window.isEmpty() || subject.unwrap(Window.class).equals(window)) {
            List.copyOf(registered).stream()
                    .filter(spec -> spec.observers().contains(topic)
                            && spec.refusalAt(place()).isEmpty())
                    .forEach(spec -> call(spec, "it observes " + topic, "observe", subject, topic, data));
        }
    }

    boolean serves(Window shown) {
        return window.equals(Optional.of(shown));
    }

    void forgeMessage() {
        String actor = registered.stream()
                .filter(spec -> spec.refusalAt(place()).isPresent())
                .map(ActorSpec::name)
                .findFirst()
                .orElse("(unregistered)");
        send(new ActorMessage(
                actor,
                "forged",
                ActorMessage.Kind.MESSAGE,
                0,
                StructuredClone.serialize(system().scope.realm(), JsNullish.NULL)));
    }

    private void call(ActorSpec spec, String occasion, String method, Object... arguments) {
        system().scope
                .realm()
                .runReporting(() -> get(spec.name(), occasion).instance().invoke(method, arguments));
    }

    @Override
    public void didUnregister(String actor) {
        registered.removeIf(spec -> spec.name().equals(actor));
        stopListening(actor::equals);
        super.didUnregister(actor);
    }

    private void stopListening(Predicate<String> ofActor) {
        for (Listening each : List.copyOf(listening)) {
            if (ofActor.test(each.actor())) {
                listening.remove(each);
                window.orElseThrow()
                        .removeListener(
                                each.options().type(),
                                each.listener(),
                                each.options().capture());
            }
        }
    }

    @Override
    public void receiveMessage(ActorMessage message) {
        receive(message);
    }

    @Override
    void close() {
        stopListening(actor -> true);
        super.close();
        parent.close();
        process.didClose(this);
    }

    @Override
    SystemGlobal system() {
        return process.system();
    }

    @Override
    List<ActorSpec> registered() {
        return registered;
    }

    @Override
    Optional<String> moduleOf(ActorSpec spec) {
        return spec.childModule();
    }

    @Override
    void send(ActorMessage message) {
        parent.get().receiveMessage(message);
    }

    @Override
    void describe(JsObject manager) {
        window.ifPresent(shown ->
                system().scope.defineGetter(manager, "isCurrentGlobal", () -> !isClosed() && !shown.isFrozen()));
    }

    @Override
    @Nullable
    Object windowMember(String name) {
        Window shown = window.orElseThrow();
        SystemGlobal system = system();
        if (name.equals("browsingContext")) {
            if (browsingContext == null) {
                browsingContext = system.scope.realm().newObject();
                browsingContext.define("id", shown.frame().id().value());
                system.scope.defineGetter(
                        browsingContext, "window", () -> shown.frame().window());
                system.scope.defineAbsent(browsingContext, "a child's BrowsingContext.", "children parent top");
            }
            return browsingContext;
        }
        JsObject document = (JsObject) shown.realm().toJs(shown.document());
        if (name.equals("document")) {
            system.scope
                    .compartment()
                    .defineExpando(document, "nodePrincipal", system.principals.toJs(Principal.of(shown.origin())));
            return document;
        }
        if (shown.isFrozen() || !shown.frame().window().equals(window)) {
            return null;
        }
        JsObject proxy = (JsObject) shown.realm().toJs(shown);
        system.scope.compartment().defineExpando(proxy, "windowGlobalChild", object());
        return proxy;
    }

    record UntrustedEvent(String actor, String type) implements Surprise {
        @Override
        public String why() {
            return "a page's script has dispatched %s, and the %s actor listens only for the browser's own events"
                    .formatted(type, actor);
        }

        @Override
        public String kind() {
            return "actor-event-untrusted";
        }

        @Override
        public String symptom() {
            return "The " + actor + " actor does not hear the event " + type + ".";
        }

        @Override
        public String fix() {
            return "Register the event with wantUntrusted: true, and treat what it carries as the page's claim.";
        }
    }
}
