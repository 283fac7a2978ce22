package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.protocol.chance.Chance;
import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.URLLoaderFactory;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.ipc.InterfaceBroker;
import dev.cutaway.ipc.PendingRemote;

/** All that a worker starts with. The script is the stored one, so starting needs no network. */
public record ServiceWorkerInit(
        WorkerInfo self,
        StorageKey storageKey,
        RegistrationInfo registration,
        BufferedResponse script,
        boolean module,
        Chance chance,
        PendingRemote<ServiceWorkerHost> host,
        ContainerInit container,
        PendingRemote<URLLoaderFactory> loaderFactory,
        PendingRemote<InterfaceBroker> broker) {}
