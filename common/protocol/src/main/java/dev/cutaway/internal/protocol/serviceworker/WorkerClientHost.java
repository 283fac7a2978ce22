package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.IpcInterface;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A dedicated or shared worker to the browser. The worker is a client of service workers until this pipe closes. */
@IpcInterface
public interface WorkerClientHost {
    /** Its script has come from this URL. Replies with nothing if the worker cannot have service workers. */
    CompletableFuture<Optional<ContainerInit>> connect(Url scriptUrl);
}
