package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.browser.network.NetworkContext;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.browser.process.ScriptChance;
import dev.cutaway.internal.protocol.network.FetchClient;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerHost;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerHostIpc;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerInit;
import dev.cutaway.internal.protocol.serviceworker.WorkerState;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.policy.EmbedderPolicy;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.ipc.InterfaceBroker;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Sequence;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Starts a version of a worker in a renderer, with its pipes to the browser, the network and storage. */
public final class WorkerLauncher {
    private final Environment environment;
    private final ScriptChance chance;
    private final NetworkContext network;
    private final Function<StorageKey, RenderProcessHost> processes;
    private final BiFunction<StorageKey, RenderProcessHost, PendingRemote<InterfaceBroker>> brokers;

    /**
     * @param processes finds or starts the renderer for a worker of that key
     * @param brokers gives a worker the storage interfaces of its key, for as long as it runs in that process
     */
    public WorkerLauncher(
            Environment environment,
            ScriptChance chance,
            NetworkContext network,
            Function<StorageKey, RenderProcessHost> processes,
            BiFunction<StorageKey, RenderProcessHost, PendingRemote<InterfaceBroker>> brokers) {
        this.environment = environment;
        this.chance = chance;
        this.network = network;
        this.processes = processes;
        this.brokers = brokers;
    }

    RunningWorker launch(Version version, Lifecycle lifecycle, JobScheduler jobs, ScriptFetcher fetcher) {
        Sequence sequence = environment.sequence();
        Registration registration = version.registration();
        StoredScripts scripts = version.scripts();
        Origin origin = registration.key().origin();
        RenderProcessHost process = processes.apply(registration.key());
        new WorkerReason.Starts(scripts.url(), process.name(), version.state() == WorkerState.PARSED)
                .traceIn(environment.tracer());

        RunningWorker worker =
                new RunningWorker(sequence, process, version.info().id().toString());
        lifecycle.didLaunch(version, worker);
        WorkerHost host = new WorkerHost(environment.tracer(), fetcher, lifecycle, version, worker);
        Pipe<ServiceWorkerHost> pipe = Pipe.associated(ServiceWorkerHostIpc.TYPE);
        pipe.receiver().bind(sequence, host);
        ContainerHost.Connection connection = ContainerHost.open(sequence, host, lifecycle, jobs);
        FetchClient client = new FetchClient(
                process.name(),
                origin,
                registration.ancestors(),
                EmbedderPolicy.from(scripts.main().head().headers(), scripts.url()),
                registration.key().context());
        worker.initialize(new ServiceWorkerInit(
                version.info(),
                registration.key(),
                registration.showTo(connection.container()),
                scripts.main(),
                scripts.module(),
                chance.next(scripts.url(), Optional.empty()),
                pipe.remote(),
                connection.init(),
                network.createLoaderFactory(client),
                brokers.apply(registration.key(), process)));
        return worker;
    }
}
