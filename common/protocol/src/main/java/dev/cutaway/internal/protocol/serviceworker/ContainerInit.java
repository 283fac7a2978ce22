package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import java.util.Optional;

/**
 * A document's or a worker's connection to the registrations of its storage key. Both ends are associated with the pipe
 * that carries them, so that answers and notices keep their order.
 */
public record ContainerInit(
        PendingRemote<ServiceWorkerContainerHost> host,
        PendingReceiver<ServiceWorkerContainer> container,
        Optional<WorkerInfo> controller) {}
