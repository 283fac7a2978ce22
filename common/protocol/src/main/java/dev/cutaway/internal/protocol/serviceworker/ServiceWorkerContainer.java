package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.protocol.messaging.TransferableMessage;
import dev.cutaway.ipc.IpcInterface;
import java.util.Optional;

/** Browser to renderer: changes to the registrations and workers that a document or worker has been shown. */
@IpcInterface
public interface ServiceWorkerContainer {
    /** Empty when the site's data has been cleared. */
    void setController(Optional<WorkerInfo> controller);

    void registrationChanged(RegistrationInfo registration);

    void updateFound(RegistrationId registration);

    void stateChanged(WorkerInfo worker);

    void postMessageToClient(WorkerInfo source, TransferableMessage message);
}
