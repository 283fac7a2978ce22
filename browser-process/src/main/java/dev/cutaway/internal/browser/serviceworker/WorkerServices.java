package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.browser.cache.BackForwardCache;
import dev.cutaway.internal.browser.network.NetworkContext;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.ipc.InterfaceBroker;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Sequence;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * What service workers need from the rest of the browser.
 *
 * @param processes finds or starts the renderer for a worker of an origin
 * @param brokers gives a worker the storage interfaces of its key, for as long as it runs in that process
 */
public record WorkerServices(
        Environment environment,
        NetworkContext network,
        BackForwardCache cache,
        Function<Origin, RenderProcessHost> processes,
        BiFunction<StorageKey, RenderProcessHost, PendingRemote<InterfaceBroker>> brokers) {
    Sequence sequence() {
        return environment.sequence();
    }

    void decide(Reason reason) {
        environment.tracer().decision("ServiceWorker", reason);
    }
}
