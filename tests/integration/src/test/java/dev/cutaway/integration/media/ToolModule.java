package dev.cutaway.integration.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.cutaway.plugin.InputKind;
import dev.cutaway.plugin.PluginFileException;
import dev.cutaway.plugin.PluginFileSystem;
import dev.cutaway.plugin.PluginHost;
import dev.cutaway.plugin.PluginInput;
import dev.cutaway.plugin.PluginInstance;
import dev.cutaway.plugin.PluginModule;
import dev.cutaway.plugin.PluginView;
import dev.cutaway.plugin.UrlLoader;
import dev.cutaway.plugin.UrlRequest;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A user's module that makes the calls on files, loads and input that it is told to, and reports each outcome. */
public final class ToolModule implements PluginModule {
    @Override
    public String name() {
        return "tool";
    }

    @Override
    public PluginInstance createInstance(PluginHost host) {
        return new Tool(host);
    }

    private static final class Tool implements PluginInstance, UrlLoader.Listener {
        private final PluginHost host;
        private @Nullable UrlLoader loader;

        Tool(PluginHost host) {
            this.host = host;
        }

        @Override
        public void onMessage(@Nullable Object message) {
            String[] words = String.valueOf(message).split(" ", -1);
            switch (words[0]) {
                case "get" -> loader = host.openUrl(UrlRequest.of(words[1]), this);
                case "post" ->
                    loader = host.openUrl(
                            UrlRequest.of(words[1])
                                    .withMethod("POST")
                                    .withHeader(words[2], "1")
                                    .withBody(new byte[5]),
                            this);
                case "pause" -> requireNonNull(loader).pause();
                case "resume" -> requireNonNull(loader).resume();
                case "cancel" -> requireNonNull(loader).cancel();
                case "hear" -> host.requestInput(Set.of(InputKind.valueOf(words[1])), Set.of());
                case "filter" -> host.requestInput(Set.of(), Set.of(InputKind.valueOf(words[1])));
                default -> {
                    try {
                        host.postMessage(useFiles(host.fileSystem(PluginFileSystem.Type.valueOf(words[0])), words));
                    } catch (PluginFileException refused) {
                        host.postMessage(refused.code().name());
                    }
                }
            }
        }

        private static String useFiles(PluginFileSystem files, String[] words) throws PluginFileException {
            String path = words[2];
            switch (words[1]) {
                case "mkdir" -> files.makeDirectory(path);
                case "write" -> files.write(path, Long.parseLong(words[3]), words[4].getBytes(UTF_8));
                case "rename" -> files.rename(path, words[3]);
                case "delete" -> files.delete(path);
                case "read" -> {
                    return new String(files.read(path, 1, 100), UTF_8);
                }
                default -> {
                    return files.list(path).stream()
                            .map(entry -> entry.name() + (entry.directory() ? "/" : ":" + entry.size()))
                            .toList()
                            .toString();
                }
            }
            return files.usage() + " of " + files.quota();
        }

        @Override
        public boolean onInput(PluginInput input) {
            if (input.key().equals("!")) {
                throw new IllegalStateException("a bug");
            }
            if (input.kind() == InputKind.TOUCH) {
                host.postMessage(input.type() + " " + input.x() + "," + input.y());
                return true;
            }
            host.postMessage("plugin " + input.type() + " " + (input.key().isEmpty() ? input.deltaY() : input.key()));
            return input.key().equals("a") || input.deltaY() == 30;
        }

        @Override
        public void onViewChange(PluginView view) {
            PluginView.Area clip = view.clip();
            host.postMessage("at %d clip %d,%d %dx%d %s %s"
                    .formatted(
                            view.bounds().y(),
                            clip.x(),
                            clip.y(),
                            clip.width(),
                            clip.height(),
                            view.isPageVisible(),
                            view.isVisible()));
        }

        @Override
        public void onUploadProgress(long sent, long total) {
            host.postMessage("sent " + sent + "/" + total);
        }

        @Override
        public void onResponse(int status, String url, Map<String, String> headers) {
            host.postMessage(status + " " + url + " " + headers.get("x-secret"));
        }

        @Override
        public void onData(byte[] data, long received, long total) {
            host.postMessage(received + "/" + total);
        }

        @Override
        public void onEnd() {
            host.postMessage("end");
        }

        @Override
        public void onError(String cause) {
            host.postMessage(cause);
        }
    }
}
