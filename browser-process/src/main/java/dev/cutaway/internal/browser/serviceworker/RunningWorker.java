package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.protocol.serviceworker.ControllerServiceWorker;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorker;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerInit;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerIpc;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.ipc.Timer;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;

/** One run of a version's script, which keeps its renderer alive. */
final class RunningWorker implements RenderProcessHost.Tenant {
    /** As in Chromium, a worker that takes this long over one event is stopped. */
    private static final Duration EVENT_TIMEOUT = Duration.ofMinutes(5);

    private final Sequence sequence;
    private final RenderProcessHost process;
    private final Remote<ServiceWorker> worker;
    private final CompletableFuture<ServiceWorker.Started> started = new CompletableFuture<>();
    private final WindowGesture gesture = new WindowGesture();
    private int eventsUnderWay;

    private boolean stopped;

    RunningWorker(Sequence sequence, RenderProcessHost process, String name) {
        this.sequence = sequence;
        this.process = process;
        Pipe<ServiceWorker> pipe = Pipe.create(ServiceWorkerIpc.TYPE);
        process.add(this);
        process.renderer().get().startServiceWorker(name, pipe.receiver());
        worker = pipe.remote().bind(sequence).onDisconnect(reason -> stop());
    }

    @Override
    public boolean isWorker() {
        return true;
    }

    RenderProcessHost process() {
        return process;
    }

    void initialize(ServiceWorkerInit init) {
        dispatch(
                target -> target.initializeGlobalScope(init),
                result -> started.complete(result.orElse(new ServiceWorker.Started(false, false))));
    }

    void whenStarted(Consumer<ServiceWorker.Started> next) {
        sequence.whenDone(started, next);
    }

    /** The result is empty if the worker stops first. */
    <T> void dispatch(Function<ServiceWorker, CompletableFuture<T>> event, Consumer<Optional<T>> done) {
        eventsUnderWay++;
        Timer timeout = sequence.postDelayed(EVENT_TIMEOUT, this::stop);
        Consumer<Optional<T>> finish = result -> {
            timeout.cancel();
            eventsUnderWay--;
            done.accept(result);
        };
        sequence.whenDone(
                event.apply(worker.get()),
                value -> finish.accept(Optional.of(value)),
                lost -> finish.accept(Optional.empty()));
    }

    void bindController(String clientId, PendingReceiver<ControllerServiceWorker> controller) {
        worker.get().bindController(clientId, controller);
    }

    void grantGesture() {
        gesture.grant(sequence.clock().elapsed());
    }

    boolean consumeGesture() {
        return gesture.consume(sequence.clock().elapsed());
    }

    boolean isIdle() {
        return eventsUnderWay == 0;
    }

    boolean hasStopped() {
        return stopped;
    }

    /** Waits for the events that pages have sent it too, but no longer than for any one event. */
    void whenIdle(Runnable next) {
        dispatch(ServiceWorker::finishEvents, unused -> next.run());
    }

    void stopWhenIdle() {
        whenIdle(this::stop);
    }

    void stop() {
        if (!stopped) {
            stopped = true;
            worker.close();
            process.remove(this);
        }
    }
}
