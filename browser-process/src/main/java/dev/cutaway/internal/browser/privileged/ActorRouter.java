package dev.cutaway.internal.browser.privileged;

import dev.cutaway.internal.browser.disk.RunFolder;
import dev.cutaway.internal.browser.frame.FrameObserver;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.BadMessage;
import dev.cutaway.internal.browser.process.ChildLauncher;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.process.LockScope;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.protocol.privileged.ActorChild;
import dev.cutaway.internal.protocol.privileged.ActorChildIpc;
import dev.cutaway.internal.protocol.privileged.ActorLink;
import dev.cutaway.internal.protocol.privileged.ActorMessage;
import dev.cutaway.internal.protocol.privileged.ActorParent;
import dev.cutaway.internal.protocol.privileged.ActorParentIpc;
import dev.cutaway.internal.protocol.privileged.ActorPlace;
import dev.cutaway.internal.protocol.privileged.ActorSpec;
import dev.cutaway.internal.protocol.privileged.IoThread;
import dev.cutaway.internal.protocol.privileged.IoThreadIpc;
import dev.cutaway.internal.protocol.privileged.ParentScript;
import dev.cutaway.internal.protocol.privileged.ParentScriptHost;
import dev.cutaway.internal.protocol.privileged.ParentScriptHostIpc;
import dev.cutaway.internal.protocol.privileged.ParentScriptIpc;
import dev.cutaway.internal.protocol.privileged.SystemModule;
import dev.cutaway.internal.simulation.ChildProcess;
import dev.cutaway.internal.simulation.ProcessExit;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Receiver;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Carries messages between the two halves of each pair, and believes no renderer about who it is. */
public final class ActorRouter implements FrameObserver {
    private static final String ENGINE = "J";

    private record Line(ActorPlace place, Remote<ActorChild> child, Receiver<ActorParent> parent) {}

    private final Environment environment;
    private final List<SystemModule> modules;
    private final ChildProcess<ParentScript> engine;
    private final List<ActorSpec> registered = new ArrayList<>();

    /** A message may be on its way when its actor is unregistered, and that is no lie. */
    private final Set<ActorSpec> everRegistered = new HashSet<>();

    private final Map<Integer, Line> lines = new LinkedHashMap<>();
    private final Map<RenderFrameHost, Integer> documents = new HashMap<>();
    private final Map<String, Integer> processes = new HashMap<>();
    private int lastPlace;
    private boolean answers = true;

    /** @param inBrowser starts programs inside the browser's own JVM */
    public ActorRouter(Environment environment, ChildLauncher inBrowser, List<SystemModule> modules, RunFolder folder) {
        this.environment = environment;
        this.modules = modules;
        engine = inBrowser.launch(ENGINE, "parent-script", ParentScriptIpc.TYPE);
        engine.onStuck(thread -> {
            answers = false;
            // A script that has only outrun Cutaway's limit fails the step instead.
            if (thread.endless()) {
                environment
                        .tracer()
                        .warning("hang", "the parent process's own script does not end, so none of it runs any more");
            }
        });
        engine.onExit(this::engineDidExit);
        Pipe<ParentScriptHost> host = Pipe.managed(ParentScriptHostIpc.TYPE);
        host.receiver().bindSelfOwned(environment.sequence(), new Calls());
        Pipe<IoThread> files = Pipe.create(IoThreadIpc.TYPE);
        Sequence io = environment.context().newSequence("IOUtils");
        io.post(() -> files.receiver().bindSelfOwned(io, new IoWork(new IoFiles(folder, environment.tracer()))));
        script().start(modules, host.remote(), files.remote());
    }

    /** No child is left waiting for an answer that cannot come. */
    private void engineDidExit(ProcessExit how) {
        answers = false;
        if (how == ProcessExit.CRASHED) {
            environment
                    .tracer()
                    .warning(
                            "crash", ENGINE + " has crashed: " + engine.ending().why());
        }
        List.copyOf(registered).forEach(spec -> new Calls().unregister(spec.name(), spec.forWindows()));
    }

    private ParentScript script() {
        return engine.remote().get();
    }

    /** False if the parent's script is stuck, or has run out of memory. */
    public boolean evaluate(String source, Optional<Integer> tab) {
        script().evaluate(source, tab);
        return answers;
    }

    ActorLink connect(RenderFrameHost host) {
        RenderProcessHost process = host.process();
        // A process that only holds a new tab's empty document has no remote type yet.
        if (process.lock().isPresent() && !processes.containsKey(process.name())) {
            processes.put(process.name(), ++lastPlace);
            process.renderer().get().connectActors(open(placeIn(process, Optional.empty()), process, modules));
        }
        documents.put(host, ++lastPlace);
        ActorPlace.InFrame document = new ActorPlace.InFrame(
                host.frame().tree().tab(),
                host.frame().id(),
                host.frame().parent().map(parent -> documents.getOrDefault(parent, 0)),
                host.url(),
                host.origin());
        return open(
                placeIn(process, Optional.of(document)), process, process.lock().isPresent() ? List.of() : modules);
    }

    private ActorPlace placeIn(RenderProcessHost process, Optional<ActorPlace.InFrame> document) {
        return new ActorPlace(
                lastPlace,
                processes.getOrDefault(process.name(), 0),
                process.name(),
                process.pid(),
                remoteTypeOf(process),
                document);
    }

    /** The other models have no remote types, so a process there gets the name that Firefox has for its rights. */
    private static String remoteTypeOf(RenderProcessHost process) {
        return process.lock()
                .map(lock -> lock.scope() instanceof LockScope.RemoteType
                        ? lock.toString()
                        : lock.scope()
                                .privilege()
                                .map(privilege ->
                                        LockScope.RemoteType.of(privilege).name())
                                .orElse("web"))
                .orElse("web");
    }

    /** The pipes keep one order with the document's others, so what it sends as it unloads comes before its end. */
    private ActorLink open(ActorPlace place, RenderProcessHost process, List<SystemModule> carried) {
        Pipe<ActorChild> child = Pipe.managed(ActorChildIpc.TYPE);
        Pipe<ActorParent> parent = Pipe.managed(ActorParentIpc.TYPE);
        Receiver<ActorParent> receiver =
                parent.receiver().bind(environment.sequence(), message -> fromChild(place, process, message));
        receiver.onDisconnect(reason -> end(place.id()));
        lines.put(place.id(), new Line(place, child.remote().bind(environment.sequence()), receiver));
        script().didCreate(place);
        List<ActorSpec> forPlace = registered.stream()
                .filter(spec -> spec.forWindows() == place.document().isPresent())
                .toList();
        return new ActorLink(place, forPlace, carried, child.receiver(), parent.remote());
    }

    private void fromChild(ActorPlace place, RenderProcessHost process, ActorMessage message) {
        Predicate<ActorSpec> allows =
                spec -> spec.isNamed(message.actor(), place.document().isPresent())
                        && spec.refusalAt(place).isEmpty();
        if (registered.stream().anyMatch(allows)) {
            script().receiveMessage(place.id(), message);
        } else if (everRegistered.stream().noneMatch(allows)
                && !message.isAnswer()
                && process.name().equals(place.processName())) {
            process.killFor(
                    BadMessage.RPH_MOJO_PROCESS_ERROR,
                    "spoke as the actor %s, which %s cannot have".formatted(message.actor(), place));
        }
    }

    private void end(int place) {
        Line line = lines.remove(place);
        if (line != null) {
            line.child().close();
            line.parent().close();
            script().didDestroy(place);
        }
    }

    @Override
    public void documentCreated(RenderFrameHost host) {
        hostStateChanged(host, host.state());
    }

    @Override
    public void hostStateChanged(RenderFrameHost host, RenderFrameHost.State before) {
        Integer place = documents.get(host);
        if (place != null && host.isCrashed()) {
            end(place);
        } else if (place != null) {
            script().didChangeCurrent(place, host.isActive());
        }
    }

    @Override
    public void hostDestroyed(RenderFrameHost host) {
        Optional.ofNullable(documents.remove(host)).ifPresent(this::end);
    }

    @Override
    public void frameRemoved(FrameTreeNode frame) {
        if (frame.isMainFrame()) {
            script().didCloseTab(frame.tree().tab());
        }
    }

    private Stream<ActorChild> children(boolean ofWindows) {
        return lines.values().stream()
                .filter(line -> line.place().document().isPresent() == ofWindows)
                .map(line -> line.child().get());
    }

    private final class Calls implements ParentScriptHost {
        @Override
        public void register(ActorSpec actor) {
            registered.add(actor);
            everRegistered.add(actor);
            children(actor.forWindows()).forEach(child -> child.didRegister(actor));
        }

        @Override
        public void unregister(String actor, boolean forWindows) {
            registered.removeIf(spec -> spec.isNamed(actor, forWindows));
            children(forWindows).forEach(child -> child.didUnregister(actor));
        }

        @Override
        public void sendMessage(int place, ActorMessage message) {
            Optional.ofNullable(lines.get(place))
                    .ifPresent(line -> line.child().get().receiveMessage(message));
        }
    }
}
