package dev.cutaway.internal.renderer.modules.serviceworker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorker;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerHost;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerInit;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.idl.Exposure;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.core.loader.LoaderRoutes;
import dev.cutaway.internal.renderer.core.scope.Agent;
import dev.cutaway.internal.renderer.modules.workers.WorkerGlobalScope;
import dev.cutaway.internal.renderer.modules.workers.WorkerSettings;
import dev.cutaway.internal.web.mime.Encodings;
import dev.cutaway.internal.web.policy.ContentSecurityPolicy;
import dev.cutaway.internal.web.policy.EmbedderPolicy;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.DisconnectedException;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Timer;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** https://w3c.github.io/ServiceWorker/#serviceworkerglobalscope-interface */
@WebInterface(
        value = "ServiceWorkerGlobalScope",
        exposed = Exposure.SERVICE_WORKER,
        handlers = "install activate fetch message messageerror")
public final class ServiceWorkerGlobalScope extends WorkerGlobalScope {
    private static final Duration IDLE_TIME = Duration.ofSeconds(30);

    private final Remote<ServiceWorkerHost> host;
    private final RegistrationObject registration;
    private final ServiceWorkerObject serviceWorker;
    private final ClientsObject clients;
    private final AutoPreloads autoPreloads = new AutoPreloads(sequence());
    private int eventsUnderWay;
    private @Nullable Timer idleTimer;

    ServiceWorkerGlobalScope(Agent agent, ServiceWorkerInit init) {
        super(
                agent,
                new WorkerSettings(
                        init.self().scriptUrl(),
                        init.storageKey(),
                        init.module(),
                        init.chance(),
                        true,
                        false,
                        ContentSecurityPolicy.from(
                                init.script().head().headers(), init.self().scriptUrl()),
                        EmbedderPolicy.from(
                                init.script().head().headers(), init.self().scriptUrl())),
                init.loaderFactory(),
                init.broker());
        host = init.host().bind(sequence());
        ServiceWorkerLink.connect(this, init.container());
        registration = ServiceWorkerLink.of(this).registration(init.registration());
        serviceWorker = ServiceWorkerLink.of(this).worker(init.self());
        clients = new ClientsObject(this, host.get());
        LoaderRoutes.of(this).setInterceptor(Optional.of(autoPreloads));
    }

    void start(BufferedResponse script, Consumer<ServiceWorker.Started> done) {
        startIdleTimer();
        runMainScript(
                Encodings.decode(script.body(), UTF_8),
                outcome -> done.accept(new ServiceWorker.Started(outcome == Outcome.RAN, hasListeners("fetch"))));
    }

    AutoPreloads autoPreloads() {
        return autoPreloads;
    }

    void stop() {
        shutDown();
    }

    /** Dispatches an event, and stays alive until its lifetime ends. The result says whether all it waited for was fulfilled. */
    CompletableFuture<Boolean> dispatchExtendable(ExtendableEvent event) {
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        eventsUnderWay++;
        if (idleTimer != null) {
            idleTimer.cancel();
        }
        event.dispatchAt(this, succeeded -> {
            ended.complete(succeeded);
            if (--eventsUnderWay == 0) {
                startIdleTimer();
            }
        });
        return ended;
    }

    private void startIdleTimer() {
        idleTimer = postDelayed(IDLE_TIME, host.get()::requestTermination);
    }

    @Getter
    RegistrationObject registration() {
        return registration;
    }

    @Getter
    ServiceWorkerObject serviceWorker() {
        return serviceWorker;
    }

    @Getter
    ClientsObject clients() {
        return clients;
    }

    @Operation
    JsPromise skipWaiting() {
        return Replies.promise(this, host.get().skipWaiting(), unused -> JsNullish.UNDEFINED);
    }

    @Override
    protected Optional<String> fetchImportedScript(Url url) {
        try {
            return host.callSync(browser -> browser.importScript(url))
                    .map(script -> Encodings.decode(script.body(), UTF_8));
        } catch (DisconnectedException stopped) {
            return Optional.empty();
        }
    }

    @Override
    public Exposure exposure() {
        return Exposure.SERVICE_WORKER;
    }
}
