package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** What a {@code ServiceWorkerRegistration} object shows. */
public record RegistrationInfo(
        RegistrationId id,
        Url scope,
        UpdateViaCache updateViaCache,
        Optional<WorkerInfo> installing,
        Optional<WorkerInfo> waiting,
        Optional<WorkerInfo> active) {}
