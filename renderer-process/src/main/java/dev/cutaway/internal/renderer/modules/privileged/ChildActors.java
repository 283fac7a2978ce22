package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.protocol.privileged.ActorLink;
import dev.cutaway.internal.protocol.privileged.SystemModule;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.core.scope.Agent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A renderer's actors. It has no system global until the first of them is made. */
final class ChildActors {
    private final Agent agent;
    private final List<ChildManager> managers = new ArrayList<>();
    private List<SystemModule> modules = List.of();
    private @Nullable SystemGlobal system;

    private ChildActors(Agent agent) {
        this.agent = agent;
    }

    static ChildActors of(Agent agent) {
        return agent.supplements().get(ChildActors.class, () -> new ChildActors(agent));
    }

    /** The first link brings the modules. */
    void connect(ActorLink link, Optional<Window> window) {
        if (modules.isEmpty()) {
            modules = link.modules();
        }
        ChildManager manager = new ChildManager(this, agent.sequence(), link, window);
        managers.add(manager);
        manager.start(link);
    }

    void forgeMessage(Window window) {
        managers.stream().filter(manager -> manager.serves(window)).forEach(ChildManager::forgeMessage);
    }

    void didClose(ChildManager manager) {
        managers.remove(manager);
    }

    SystemGlobal system() {
        if (system == null) {
            system = new SystemGlobal(agent, "Child", this::observe);
            system.modules.declare(modules);
            PrivilegedScope scope = system.scope;
            scope.defineGetter(
                    system.chromeUtils,
                    "domProcessChild",
                    () -> managers.stream()
                            .filter(manager -> !manager.forWindows())
                            .findFirst()
                            .map(ActorManager::object));
            scope.defineAbsent(scope.realm().global(), "the parent process's ", "IOUtils PathUtils");
        }
        return system;
    }

    void observe(JsValue subject, String topic, JsValue data) {
        List.copyOf(managers).forEach(manager -> manager.observe(subject, topic, data));
    }
}
