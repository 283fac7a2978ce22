package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.protocol.privileged.ActorMessage;
import dev.cutaway.internal.protocol.privileged.ActorPlace;
import dev.cutaway.internal.protocol.privileged.ActorSpec;
import dev.cutaway.internal.protocol.privileged.Principal;
import dev.cutaway.internal.renderer.bindings.JsObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The parent's side of a document or a renderer: Firefox's {@code WindowGlobalParent} and {@code ContentParent}. */
final class ParentManager extends ActorManager {
    private final ParentActors parent;
    private boolean current;

    ParentManager(ParentActors parent, ActorPlace place) {
        super(place);
        this.parent = parent;
    }

    boolean isCurrent() {
        return current && !isClosed();
    }

    void setCurrent(boolean current) {
        this.current = current;
    }

    @Override
    SystemGlobal system() {
        return parent.system;
    }

    @Override
    List<ActorSpec> registered() {
        return parent.registered;
    }

    @Override
    Optional<String> moduleOf(ActorSpec spec) {
        return spec.parentModule();
    }

    @Override
    void send(ActorMessage message) {
        parent.browser().sendMessage(place().id(), message);
    }

    @Override
    void describe(JsObject manager) {
        manager.define("remoteType", place().remoteType());
        manager.define("osPid", place().pid());
        place().document().ifPresent(document -> {
            PrivilegedScope scope = system().scope;
            manager.define(
                    "documentURI",
                    Map.of(
                            "spec",
                            document.url().href(),
                            "host",
                            document.url().host(),
                            "scheme",
                            document.url().scheme()));
            manager.define("documentPrincipal", system().principals.toJs(Principal.of(document.origin())));
            scope.defineGetter(manager, "isCurrentGlobal", this::isCurrent);
            scope.defineGetter(
                    manager,
                    "domProcess",
                    () -> Optional.ofNullable(parent.places.get(place().process()))
                            .map(ActorManager::object));
        });
    }

    @Override
    Object windowMember(String name) {
        return parent.contexts.of(place().document().orElseThrow().frame());
    }
}
