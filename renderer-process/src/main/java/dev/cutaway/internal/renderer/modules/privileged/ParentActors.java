package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.protocol.privileged.ActorMessage;
import dev.cutaway.internal.protocol.privileged.ActorPlace;
import dev.cutaway.internal.protocol.privileged.ActorSpec;
import dev.cutaway.internal.protocol.privileged.IoThread;
import dev.cutaway.internal.protocol.privileged.ParentScript;
import dev.cutaway.internal.protocol.privileged.ParentScriptHost;
import dev.cutaway.internal.protocol.privileged.SystemModule;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.core.scope.Agent;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Remote;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The parent's system global, with the actors that it has registered and the places that the browser has told it of. */
final class ParentActors implements ParentScript {
    final SystemGlobal system;
    final List<ActorSpec> registered = new ArrayList<>();
    final Map<Integer, ParentManager> places = new LinkedHashMap<>();
    final BrowsingContexts contexts;
    private @Nullable Remote<ParentScriptHost> browser;

    ParentActors(Agent agent) {
        system = new SystemGlobal(agent, "Parent", (subject, topic, data) -> {});
        contexts = new BrowsingContexts(system.scope, places.values());
        for (boolean forWindows : List.of(true, false)) {
            String kind = forWindows ? "WindowActor" : "ProcessActor";
            system.scope.defineAction(
                    system.chromeUtils,
                    "register" + kind,
                    arguments -> register(ActorOptions.read(system.scope, arguments, forWindows)));
            system.scope.defineAction(
                    system.chromeUtils, "unregister" + kind, arguments -> unregister(arguments.text(0), forWindows));
        }
        system.scope.define(
                system.chromeUtils,
                "getAllDOMProcesses",
                arguments -> places.values().stream()
                        .filter(place -> !place.forWindows())
                        .map(ActorManager::object)
                        .toList());
    }

    ParentScriptHost browser() {
        return Objects.requireNonNull(browser, "start must come first").get();
    }

    private void register(ActorSpec spec) {
        if (registered.stream().anyMatch(known -> known.isNamed(spec.name(), spec.forWindows()))) {
            throw DomException.notSupported("ChromeUtils.register%sActor: '%s' actor is already registered."
                    .formatted(spec.forWindows() ? "Window" : "Process", spec.name()));
        }
        if (registered.size() >= ActorSpec.MAX_REGISTERED) {
            system.scope.warnOfLimit("at most " + ActorSpec.MAX_REGISTERED + " actors may be registered");
            throw DomException.notSupported("Too many actors are registered.");
        }
        registered.add(spec);
        browser().register(spec);
    }

    private void unregister(String name, boolean forWindows) {
        if (registered.removeIf(known -> known.isNamed(name, forWindows))) {
            browser().unregister(name, forWindows);
            List.copyOf(places.values()).stream()
                    .filter(place -> place.forWindows() == forWindows)
                    .forEach(place -> place.didUnregister(name));
        }
    }

    @Override
    public void start(List<SystemModule> modules, PendingRemote<ParentScriptHost> host, PendingRemote<IoThread> files) {
        PrivilegedScope scope = system.scope;
        browser = host.bind(scope.sequence());
        system.modules.declare(modules);
        new IoUtils(scope, files.bind(scope.sequence()).get())
                .defineOn(scope.defineObject(scope.realm().global(), "IOUtils"));
        PathUtils.defineOn(scope, scope.defineObject(scope.realm().global(), "PathUtils"));
    }

    @Override
    public void evaluate(String script, Optional<Integer> tab) {
        contexts.select(tab);
        system.scope.runEvalStep(script);
    }

    @Override
    public void didCreate(ActorPlace place) {
        places.put(place.id(), new ParentManager(this, place));
        place.document().ifPresent(contexts::didMeet);
    }

    @Override
    public void didChangeCurrent(int place, boolean current) {
        Optional.ofNullable(places.get(place)).ifPresent(known -> known.setCurrent(current));
    }

    @Override
    public void didDestroy(int place) {
        Optional.ofNullable(places.remove(place)).ifPresent(ParentManager::close);
    }

    @Override
    public void didCloseTab(int tab) {
        contexts.didCloseTab(tab);
    }

    @Override
    public void receiveMessage(int place, ActorMessage message) {
        Optional.ofNullable(places.get(place)).ifPresent(known -> known.receive(message));
    }
}
