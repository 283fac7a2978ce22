package dev.cutaway.internal.renderer.modules.serviceworker;

import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.FetchOutcome;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.serviceworker.ControllerServiceWorker;
import dev.cutaway.internal.protocol.serviceworker.ControllerServiceWorkerIpc;
import dev.cutaway.internal.protocol.serviceworker.WorkerClientHost;
import dev.cutaway.internal.protocol.serviceworker.WorkerClientHostIpc;
import dev.cutaway.internal.renderer.core.loader.RequestInterceptor;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Remote;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A dedicated or shared worker that the browser knows as a client to come, while its creator fetches its script. */
public final class ReservedWorker implements RequestInterceptor {
    private final GlobalScope scope;
    private @Nullable Remote<ControllerServiceWorker> script;
    private Optional<PendingRemote<WorkerClientHost>> client = Optional.empty();

    public ReservedWorker(GlobalScope creator, Destination kind) {
        scope = creator;
        ServiceWorkerLink.find(creator).ifPresent(link -> {
            Pipe<ControllerServiceWorker> scriptPipe = Pipe.create(ControllerServiceWorkerIpc.TYPE);
            Pipe<WorkerClientHost> clientPipe = Pipe.create(WorkerClientHostIpc.TYPE);
            link.host()
                    .reserveWorkerClient(
                            kind == Destination.SHAREDWORKER, scriptPipe.receiver(), clientPipe.receiver());
            script = scriptPipe.remote().bind(creator.sequence());
            client = Optional.of(clientPipe.remote());
        });
    }

    @Override
    public void intercept(ResourceRequest request, boolean mayStream, Consumer<FetchOutcome> done) {
        Runnable fallBack = () -> done.accept(new FetchOutcome.Fallback());
        if (script == null) {
            scope.post(fallBack);
        } else {
            scope.sequence()
                    .whenDone(
                            script.get().dispatchFetchEventForSubresource(request), done, lost -> scope.post(fallBack));
        }
    }

    /** The worker's own end, for {@link ServiceWorkerLink#connectWorker}. */
    public Optional<PendingRemote<WorkerClientHost>> handOver() {
        Optional<PendingRemote<WorkerClientHost>> end = client;
        client = Optional.empty();
        close();
        return end;
    }

    public void close() {
        client.ifPresent(PendingRemote::close);
        if (script != null) {
            script.close();
        }
    }
}
