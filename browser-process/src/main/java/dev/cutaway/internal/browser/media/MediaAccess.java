package dev.cutaway.internal.browser.media;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.process.ServiceProcesses;
import dev.cutaway.internal.protocol.gpu.GpuService;
import dev.cutaway.internal.protocol.media.MediaBrokerIpc;
import dev.cutaway.internal.protocol.plugin.PluginBrokerIpc;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.ipc.BinderRegistry;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Media and plugins as documents see them. Nothing is made until one of them asks. */
public final class MediaAccess {
    private final Environment environment;
    private final ServiceProcesses services;
    private final Supplier<GpuService> gpu;
    private final MediaOptions options;
    private final PluginStorage pluginStorage;
    private @Nullable MediaProcesses media;
    private @Nullable PluginProcesses plugins;

    public MediaAccess(
            Environment environment, ServiceProcesses services, Supplier<GpuService> gpu, MediaOptions options) {
        this.environment = environment;
        this.services = services;
        this.gpu = gpu;
        this.options = options;
        this.pluginStorage = new PluginStorage(options.folder(), environment.tracer());
    }

    public void offerTo(BinderRegistry<RenderFrameHost> interfaces) {
        interfaces
                .allow(MediaBrokerIpc.TYPE, (host, receiver) -> receiver.bind(environment.sequence(), media()))
                .allow(PluginBrokerIpc.TYPE, (host, receiver) -> plugins().bind(host.storageKey(), receiver));
    }

    /** For {@code Clear-Site-Data}. */
    public void clear(StorageKey key) {
        pluginStorage.clear(key);
    }

    /** For keys that nobody can have again. */
    public void forget(Predicate<StorageKey> ended) {
        pluginStorage.forget(ended);
    }

    private MediaProcesses media() {
        if (media == null) {
            media = new MediaProcesses(environment, services, gpu, options.speakers());
        }
        return media;
    }

    private PluginProcesses plugins() {
        if (plugins == null) {
            plugins = new PluginProcesses(
                    environment.sequence(), services, gpu, media(), options.pluginJars(), pluginStorage);
        }
        return plugins;
    }
}
