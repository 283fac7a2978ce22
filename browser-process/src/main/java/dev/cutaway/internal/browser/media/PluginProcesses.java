package dev.cutaway.internal.browser.media;

import dev.cutaway.internal.browser.process.ServiceProcesses;
import dev.cutaway.internal.protocol.gpu.GpuService;
import dev.cutaway.internal.protocol.media.AudioSinkInit;
import dev.cutaway.internal.protocol.media.MediaBroker;
import dev.cutaway.internal.protocol.media.MediaSurface;
import dev.cutaway.internal.protocol.media.MediaToken;
import dev.cutaway.internal.protocol.plugin.FileAnswer;
import dev.cutaway.internal.protocol.plugin.FileCall;
import dev.cutaway.internal.protocol.plugin.PluginBroker;
import dev.cutaway.internal.protocol.plugin.PluginClient;
import dev.cutaway.internal.protocol.plugin.PluginInit;
import dev.cutaway.internal.protocol.plugin.PluginService;
import dev.cutaway.internal.protocol.plugin.PluginServiceHost;
import dev.cutaway.internal.protocol.plugin.PluginServiceHostIpc;
import dev.cutaway.internal.protocol.plugin.PluginServiceIpc;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.simulation.ChildProcess;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Gives each instance a process of its own, as Native Client did, so that no two pages ever share one. */
final class PluginProcesses {
    private static final int MOST_PROCESSES = 16;

    private final Sequence sequence;
    private final ServiceProcesses services;
    private final Supplier<GpuService> gpu;
    private final MediaBroker media;
    private final List<String> jars;
    private final PluginStorage storage;
    private int launches;
    private int running;

    PluginProcesses(
            Sequence sequence,
            ServiceProcesses services,
            Supplier<GpuService> gpu,
            MediaBroker media,
            List<String> jars,
            PluginStorage storage) {
        this.sequence = sequence;
        this.services = services;
        this.gpu = gpu;
        this.media = media;
        this.jars = jars;
        this.storage = storage;
    }

    void bind(StorageKey document, PendingReceiver<PluginBroker> receiver) {
        receiver.bind(sequence, new PluginBroker() {
            @Override
            public void createPlugin(PluginInit init) {
                launch(document, init);
            }

            @Override
            public CompletableFuture<FileAnswer> requestQuota(long bytes) {
                return CompletableFuture.completedFuture(storage.requestQuota(document, bytes));
            }

            @Override
            public CompletableFuture<FileAnswer> queryQuota() {
                return CompletableFuture.completedFuture(storage.call(document, true, new FileCall.Measure()));
            }
        });
    }

    private void launch(StorageKey document, PluginInit init) {
        if (running == MOST_PROCESSES) {
            try (Remote<PluginClient> page = init.client().bind(sequence)) {
                page.get().didExit(-1, MOST_PROCESSES + " plugins are running already, which is the limit");
            }
            init.plugin().close();
            return;
        }
        running++;
        ChildProcess<PluginService> process = services.launch("PL" + ++launches, "plugin", PluginServiceIpc.TYPE);
        Runnable release = storage.hold(document);
        process.onExit(how -> {
            running--;
            release.run();
        });
        Pipe<PluginServiceHost> pipe = Pipe.create(PluginServiceHostIpc.TYPE);
        process.remote().get().start(init, jars, pipe.remote());
        pipe.receiver().bind(sequence, new Host(init.surface(), document, storage, media, gpu));
    }

    private record Host(
            MediaToken token, StorageKey document, PluginStorage storage, MediaBroker media, Supplier<GpuService> gpu)
            implements PluginServiceHost {
        @Override
        public void createAudioSink(AudioSinkInit init) {
            media.createAudioSink(init);
        }

        @Override
        public void bindSurface(PendingReceiver<MediaSurface> surface) {
            gpu.get().createMediaSurface(token, surface);
        }

        @Override
        public CompletableFuture<Optional<byte[]>> readFile(String name) {
            return CompletableFuture.completedFuture(storage.flatFiles(document).read(name));
        }

        @Override
        public CompletableFuture<Optional<String>> writeFile(String name, Optional<byte[]> content) {
            return CompletableFuture.completedFuture(storage.flatFiles(document).write(name, content));
        }

        @Override
        public CompletableFuture<List<String>> listFiles() {
            return CompletableFuture.completedFuture(storage.flatFiles(document).names());
        }

        @Override
        public CompletableFuture<FileAnswer> callFileSystem(boolean persistent, FileCall call) {
            return CompletableFuture.completedFuture(storage.call(document, persistent, call));
        }
    }
}
