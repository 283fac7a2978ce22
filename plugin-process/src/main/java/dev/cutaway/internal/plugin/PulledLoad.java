package dev.cutaway.internal.plugin;

import dev.cutaway.internal.protocol.plugin.PluginClient;
import dev.cutaway.internal.protocol.plugin.PluginUrlLoader;
import dev.cutaway.internal.protocol.plugin.PluginUrlLoaderIpc;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.plugin.UrlLoader;
import dev.cutaway.plugin.UrlRequest;
import org.jspecify.annotations.Nullable;

/** Asks the page's renderer for one step of a load after another, and hands each to the module. */
final class PulledLoad implements UrlLoader {
    private final Sequence sequence;
    private final ModuleGuard guard;
    private final Listener listener;
    private final Remote<PluginUrlLoader> loader;
    private PluginUrlLoader.@Nullable Step held;
    private boolean paused;
    private boolean over;

    PulledLoad(Sequence sequence, PluginClient page, ModuleGuard guard, UrlRequest request, Listener listener) {
        this.sequence = sequence;
        this.guard = guard;
        this.listener = listener;
        Pipe<PluginUrlLoader> pipe = Pipe.create(PluginUrlLoaderIpc.TYPE);
        page.openUrl(
                new PluginUrlLoader.Request(request.url(), request.method(), request.headers(), request.body()),
                pipe.receiver());
        this.loader = pipe.remote().bind(sequence);
        pull();
    }

    @Override
    public void pause() {
        paused = true;
    }

    @Override
    public void resume() {
        paused = false;
        sequence.post(this::handOver);
    }

    @Override
    public void cancel() {
        over = true;
        loader.close();
    }

    private void pull() {
        sequence.whenDone(loader.get().next(), step -> {
            held = step;
            handOver();
        });
    }

    private void handOver() {
        PluginUrlLoader.Step step = held;
        if (step == null || paused || over) {
            return;
        }
        held = null;
        if (step instanceof PluginUrlLoader.Complete || step instanceof PluginUrlLoader.Failed) {
            cancel();
        }
        guard.run(() -> tell(step));
        if (!over && !guard.hasEnded()) {
            pull();
        }
    }

    private void tell(PluginUrlLoader.Step step) {
        if (step instanceof PluginUrlLoader.Sent sent) {
            listener.onUploadProgress(sent.bytes(), sent.total());
        } else if (step instanceof PluginUrlLoader.Head head) {
            listener.onResponse(head.status(), head.url(), head.headers());
        } else if (step instanceof PluginUrlLoader.Piece piece) {
            listener.onData(piece.data(), piece.received(), piece.total());
        } else if (step instanceof PluginUrlLoader.Failed failed) {
            listener.onError(failed.cause());
        } else {
            listener.onEnd();
        }
    }
}
