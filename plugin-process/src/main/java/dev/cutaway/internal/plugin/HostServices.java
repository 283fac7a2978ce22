package dev.cutaway.internal.plugin;

import dev.cutaway.internal.protocol.media.DecodeTarget;
import dev.cutaway.internal.protocol.media.MediaSurface;
import dev.cutaway.internal.protocol.media.SurfaceWriter;
import dev.cutaway.internal.protocol.plugin.InputClass;
import dev.cutaway.internal.protocol.plugin.PluginClient;
import dev.cutaway.internal.protocol.plugin.PluginServiceHost;
import dev.cutaway.internal.protocol.plugin.PluginValue;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.plugin.AudioConfig;
import dev.cutaway.plugin.AudioStream;
import dev.cutaway.plugin.CommandBuffer;
import dev.cutaway.plugin.InputKind;
import dev.cutaway.plugin.PluginFileSystem;
import dev.cutaway.plugin.PluginFiles;
import dev.cutaway.plugin.PluginHost;
import dev.cutaway.plugin.UrlLoader;
import dev.cutaway.plugin.UrlRequest;
import dev.cutaway.plugin.UrlResponse;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns an instance's calls into messages to its page, the browser, the GPU process and the media service. */
final class HostServices implements PluginHost {
    private final Sequence sequence;
    private final Map<String, String> attributes;
    private final PluginClient page;
    private final Remote<PluginServiceHost> browser;
    private final ModuleGuard guard;
    private final SurfaceWriter surface;

    private record Fetched(int status, byte[] body) implements UrlResponse {}

    HostServices(
            Sequence sequence,
            Map<String, String> attributes,
            PluginClient page,
            Remote<PluginServiceHost> browser,
            ModuleGuard guard) {
        this.sequence = sequence;
        this.attributes = attributes;
        this.page = page;
        this.browser = browser;
        this.guard = guard;
        this.surface = new SurfaceWriter(sequence, browser.get()::bindSurface);
    }

    @Override
    public Map<String, String> attributes() {
        return attributes;
    }

    @Override
    public void postMessage(@Nullable Object message) {
        page.postMessage(valueOf(message, 0));
    }

    @Override
    public void schedule(Duration delay, Runnable task) {
        sequence.postDelayed(delay, () -> guard.run(task));
    }

    @Override
    public void loadUrl(String url, Consumer<UrlResponse> done) {
        sequence.whenDone(
                page.loadUrl(url),
                response -> guard.run(() -> done.accept(new Fetched(response.status(), response.body()))));
    }

    @Override
    public PluginFiles files() {
        return new BrokeredFiles(browser);
    }

    @Override
    public UrlLoader openUrl(UrlRequest request, UrlLoader.Listener listener) {
        return new PulledLoad(sequence, page, guard, request, listener);
    }

    @Override
    public PluginFileSystem fileSystem(PluginFileSystem.Type type) {
        return new BrokeredFileSystem(browser, type == PluginFileSystem.Type.PERSISTENT);
    }

    @Override
    public void requestInput(Set<InputKind> heard, Set<InputKind> filtered) {
        page.requestInput(classesOf(heard), classesOf(filtered));
    }

    @Override
    public void paint(int width, int height, int[] argb) {
        DecodeTarget.checkSize(width, height);
        if (argb.length != width * height) {
            throw new IllegalArgumentException("%d pixels do not fill %dx%d".formatted(argb.length, width, height));
        }
        SurfaceWriter.Frame frame =
                surface.acquire(DecodeTarget.Format.BGRA, width, height, new DecodeTarget.Region(0, 0, width, height));
        frame.planes().asIntBuffer().put(argb);
        surface.present(frame, MediaSurface.Mode.TEXTURE);
    }

    @Override
    public CommandBuffer commands(int width, int height) {
        return new CommandWriter(surface, guard, width, height);
    }

    @Override
    public AudioStream openAudio(AudioConfig config) {
        return new RingStream(sequence, browser.get(), guard, config);
    }

    @Override
    public void exit(int status) {
        guard.exit(status, "the module exited with status " + status);
    }

    private static List<InputClass> classesOf(Set<InputKind> kinds) {
        return kinds.stream()
                .sorted()
                .map(kind -> InputClass.valueOf(kind.name()))
                .toList();
    }

    private static PluginValue valueOf(@Nullable Object value, int depth) {
        if (depth > PluginValue.DEEPEST) {
            throw new IllegalArgumentException(
                    "the message has a cycle, or is nested more than " + PluginValue.DEEPEST + " deep");
        } else if (value == null) {
            return new PluginValue.Nothing();
        } else if (value instanceof Boolean flag) {
            return new PluginValue.Flag(flag);
        } else if (value instanceof Number number) {
            return new PluginValue.Numeric(number.doubleValue());
        } else if (value instanceof String text) {
            return new PluginValue.Text(text);
        } else if (value instanceof byte[] bytes) {
            return new PluginValue.Buffer(bytes);
        } else if (value instanceof List<?> items) {
            return new PluginValue.Items(
                    items.stream().map(item -> valueOf(item, depth + 1)).toList());
        } else if (value instanceof Map<?, ?> map) {
            Map<String, PluginValue> entries = new LinkedHashMap<>();
            map.forEach((key, item) -> entries.put(String.valueOf(key), valueOf(item, depth + 1)));
            return new PluginValue.Entries(entries);
        }
        throw new IllegalArgumentException(
                "a message cannot carry a " + value.getClass().getName());
    }
}
