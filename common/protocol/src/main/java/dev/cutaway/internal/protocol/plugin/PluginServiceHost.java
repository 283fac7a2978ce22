package dev.cutaway.internal.protocol.plugin;

import dev.cutaway.internal.protocol.media.AudioSinkInit;
import dev.cutaway.internal.protocol.media.MediaSurface;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.Sync;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A plugin process to the browser, which knows whose page it serves. */
@IpcInterface
public interface PluginServiceHost {
    void createAudioSink(AudioSinkInit init);

    void bindSurface(PendingReceiver<MediaSurface> surface);

    @Sync
    CompletableFuture<Optional<byte[]>> readFile(String name);

    /** Without content it deletes the file. The answer is why it could not. */
    @Sync
    CompletableFuture<Optional<String>> writeFile(String name, Optional<byte[]> content);

    @Sync
    CompletableFuture<List<String>> listFiles();

    @Sync
    CompletableFuture<FileAnswer> callFileSystem(boolean persistent, FileCall call);
}
