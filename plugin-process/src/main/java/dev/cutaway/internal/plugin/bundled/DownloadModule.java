package dev.cutaway.internal.plugin.bundled;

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
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Streams the URL that it is sent into {@code /downloads/latest}, and shows its progress as a bar. It holds the load back while
 * it cannot be seen, and Escape cancels it. With the attribute {@code persistent} it uses that file system. {@code "list"} tells what is saved.
 */
public final class DownloadModule implements PluginModule {
    @Override
    public String name() {
        return "download";
    }

    @Override
    public PluginInstance createInstance(PluginHost host) {
        host.requestInput(Set.of(), Set.of(InputKind.KEYBOARD));
        return new Download(host);
    }

    private static final class Download implements PluginInstance, UrlLoader.Listener {
        private static final String FOLDER = "/downloads";
        private static final String PARTIAL = FOLDER + "/partial";
        private static final int BAR = 100;
        private static final int PAPER = 0xffe4e8ee;
        private static final int INK = 0xff1a56c4;

        private interface FileWork {
            void run() throws PluginFileException;
        }

        private final PluginHost host;
        private final PluginFileSystem files;
        private @Nullable UrlLoader loader;
        private boolean visible = true;

        Download(PluginHost host) {
            this.host = host;
            this.files = host.fileSystem(
                    host.attributes().containsKey("persistent")
                            ? PluginFileSystem.Type.PERSISTENT
                            : PluginFileSystem.Type.TEMPORARY);
            draw(0);
        }

        @Override
        public void onMessage(@Nullable Object message) {
            if ("list".equals(message)) {
                withFiles(() -> host.postMessage("saved: "
                        + (files.find(FOLDER).isEmpty()
                                ? List.of()
                                : files.list(FOLDER).stream()
                                        .map(entry -> entry.name() + " of " + entry.size() + " bytes")
                                        .toList())));
            } else if (message instanceof String url) {
                stop();
                withFiles(() -> {
                    if (files.find(FOLDER).isEmpty()) {
                        files.makeDirectory(FOLDER);
                    }
                    files.write(PARTIAL, new byte[0]);
                    loader = host.openUrl(UrlRequest.of(url), this);
                    pace();
                });
            } else {
                host.postMessage("download does not understand " + message);
            }
        }

        @Override
        public void onViewChange(PluginView view) {
            if (visible != view.isVisible()) {
                visible = view.isVisible();
                host.postMessage(visible ? "in view" : "out of view");
                pace();
            }
        }

        @Override
        public boolean onInput(PluginInput input) {
            boolean cancels = loader != null
                    && input.type().equals("keydown")
                    && input.key().equals("Escape");
            if (cancels) {
                onError("cancelled");
            }
            return cancels;
        }

        @Override
        public void onResponse(int status, String url, Map<String, String> headers) {
            if (status / 100 != 2) {
                onError("the server answered " + status);
            }
        }

        @Override
        public void onData(byte[] data, long received, long total) {
            withFiles(() -> {
                files.write(PARTIAL, received - data.length, data);
                draw(total > 0 ? (int) Math.min(BAR, BAR * received / total) : 0);
                host.postMessage(received + (total < 0 ? "" : " of " + total) + " bytes");
            });
        }

        @Override
        public void onEnd() {
            loader = null;
            withFiles(() -> {
                files.rename(PARTIAL, FOLDER + "/latest");
                draw(BAR);
                host.postMessage("done");
            });
        }

        @Override
        public void onError(String cause) {
            stop();
            host.postMessage("stopped: " + cause);
        }

        private void pace() {
            if (loader != null && visible) {
                loader.resume();
            } else if (loader != null) {
                loader.pause();
            }
        }

        private void stop() {
            if (loader != null) {
                loader.cancel();
                loader = null;
            }
        }

        private void withFiles(FileWork work) {
            try {
                work.run();
            } catch (PluginFileException refused) {
                onError(refused.code().name());
            }
        }

        private void draw(int filled) {
            int[] pixels = new int[BAR];
            Arrays.fill(pixels, PAPER);
            Arrays.fill(pixels, 0, filled, INK);
            host.paint(BAR, 1, pixels);
        }
    }
}
