package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.CacheMode;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.RedirectMode;
import dev.cutaway.internal.protocol.network.RequestMode;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.serviceworker.JobResult;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorker;
import dev.cutaway.internal.protocol.serviceworker.WorkerState;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.internal.web.url.Url;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Optional;
import java.util.function.Function;

/** Fetches a worker's script and, if it is new, installs it: https://w3c.github.io/ServiceWorker/#update-algorithm */
record UpdateJob(
        Tracer tracer,
        ScriptFetcher fetcher,
        Lifecycle lifecycle,
        Registration registration,
        JobPromise promise,
        Function<Version.Scripts, Version> newVersion,
        Runnable finished) {

    void start(Url scriptUrl, boolean module) {
        ResourceRequest.Builder request = ResourceRequest.to(scriptUrl, Destination.SERVICEWORKER)
                .header("Service-Worker", "script")
                .mode(RequestMode.SAME_ORIGIN)
                .redirect(RedirectMode.MANUAL)
                .cache(CacheMode.NO_CACHE);
        fetcher.fetch(registration, request, script -> {
            Optional<WorkerReason.ScriptRefused> refusal =
                    ScriptRules.check(scriptUrl, registration.scope(), script.map(BufferedResponse::head));
            refusal.ifPresentOrElse(this::reject, () -> compare(script.orElseThrow(), module));
        });
    }

    private void compare(BufferedResponse script, boolean module) {
        boolean unchanged = registration
                .newest()
                .map(Version::scripts)
                .filter(known -> known.url().equals(script.head().url())
                        && known.module() == module
                        && Arrays.equals(known.main().body(), script.body()))
                .isPresent();
        if (unchanged) {
            promise.resolve(registration);
            finished.run();
            return;
        }
        Version version = newVersion.apply(new Version.Scripts(script, module, new HashMap<>()));
        version.run().whenStarted(started -> {
            if (started.succeeded()) {
                version.setHandlesFetch(started.handlesFetch());
                install(version);
            } else {
                version.setState(WorkerState.REDUNDANT);
                reject(new WorkerReason.ScriptRefused(
                        version.scripts().url(),
                        false,
                        "it threw when it first ran",
                        "Mend the error that the console shows."));
            }
        });
    }

    /** https://w3c.github.io/ServiceWorker/#installation-algorithm */
    private void install(Version version) {
        registration.move(version, Registration.Slot.INSTALLING);
        version.setState(WorkerState.INSTALLING);
        promise.resolve(registration);
        registration.tell(container -> container.updateFound(registration.id()));
        version.run().dispatch(ServiceWorker::dispatchInstallEvent, succeeded -> {
            if (succeeded.orElse(false)) {
                lifecycle.didInstall(version);
            } else {
                new WorkerReason.InstallFailed(version.scripts().url()).traceIn(tracer);
                lifecycle.discard(version);
            }
            finish();
        });
    }

    private void reject(WorkerReason.ScriptRefused reason) {
        if (promise.asker().isPresent()) {
            reason.traceIn(tracer);
        }
        promise.reply()
                .complete(new JobResult.Rejected(
                        reason.security(), "Failed to register a ServiceWorker: " + reason.problem() + "."));
        finish();
    }

    private void finish() {
        if (registration.newest().isEmpty()) {
            lifecycle.registrations().remove(registration);
        }
        finished.run();
    }
}
