package dev.cutaway.internal.renderer.modules.serviceworker;

import dev.cutaway.internal.protocol.network.FetchOutcome;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.serviceworker.ControllerServiceWorker;
import dev.cutaway.internal.protocol.serviceworker.ControllerServiceWorkerIpc;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerContainerHost;
import dev.cutaway.internal.renderer.core.loader.RequestInterceptor;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Remote;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A page's own pipe to the worker that controls it. The worker may stop at any time, and is then started again. */
final class ControllerConnection implements RequestInterceptor {
    private final GlobalScope scope;
    private final ServiceWorkerContainerHost host;
    private @Nullable Remote<ControllerServiceWorker> worker;

    ControllerConnection(GlobalScope scope, ServiceWorkerContainerHost host) {
        this.scope = scope;
        this.host = host;
    }

    @Override
    public void intercept(ResourceRequest request, Consumer<FetchOutcome> done) {
        send(
                request,
                done,
                () -> send(request, done, () -> done.accept(new FetchOutcome.Failed("the worker stopped twice"))));
    }

    private void send(ResourceRequest request, Consumer<FetchOutcome> done, Runnable lost) {
        if (!scope.isDetached()) {
            scope.sequence()
                    .whenDone(worker().dispatchFetchEventForSubresource(request), done, stopped -> scope.post(lost));
        }
    }

    private ControllerServiceWorker worker() {
        if (worker == null || !worker.isConnected()) {
            Pipe<ControllerServiceWorker> pipe = Pipe.create(ControllerServiceWorkerIpc.TYPE);
            host.ensureControllerServiceWorker(pipe.receiver());
            worker = pipe.remote().bind(scope.sequence());
            scope.onDetach(worker::close);
        }
        return worker.get();
    }
}
