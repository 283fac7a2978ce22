package dev.cutaway.internal.plugin.bundled;

import dev.cutaway.plugin.CommandBuffer;
import dev.cutaway.plugin.PluginHost;
import dev.cutaway.plugin.PluginInstance;
import dev.cutaway.plugin.PluginModule;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Draws a dot wherever it is clicked or told to by {@code [x, y]}, and keeps its dots in a file. With the attribute
 * {@code gpu} it sends commands, and otherwise pixels. {@code "crash"} makes it fail.
 */
public final class SketchModule implements PluginModule {
    @Override
    public String name() {
        return "sketch";
    }

    @Override
    public PluginInstance createInstance(PluginHost host) {
        return new Sketch(host);
    }

    private static final class Sketch implements PluginInstance {
        private static final String FILE = "sketch";
        private static final int PAPER = 0xfffff4d6;
        private static final int INK = 0xff1a56c4;
        private static final int RADIUS = 6;
        private static final int LARGEST = 4096;
        private static final int MOST_DOTS = 2000;

        private record Dot(int x, int y) {}

        private record Patch(int x, int y, int width, int height) {}

        private final PluginHost host;
        private final List<Dot> dots = new ArrayList<>();
        private int width = 1;
        private int height = 1;

        Sketch(PluginHost host) {
            this.host = host;
            ByteBuffer saved = ByteBuffer.wrap(host.files().read(FILE).orElse(new byte[0]));
            while (saved.remaining() >= 2 * Integer.BYTES) {
                dots.add(new Dot(saved.getInt(), saved.getInt()));
            }
        }

        @Override
        public void onView(int width, int height) {
            this.width = Math.max(1, Math.min(width, LARGEST));
            this.height = Math.max(1, Math.min(height, LARGEST));
            draw();
        }

        @Override
        public void onMouse(String type, int x, int y) {
            if (type.equals("mousedown")) {
                add(new Dot(x, y));
            }
        }

        @Override
        public void onMessage(@Nullable Object message) {
            if (message instanceof List<?> point
                    && point.size() == 2
                    && point.get(0) instanceof Double x
                    && point.get(1) instanceof Double y) {
                add(new Dot(x.intValue(), y.intValue()));
            } else if ("crash".equals(message)) {
                throw new IllegalStateException("sketch was told to crash");
            } else {
                host.postMessage("sketch does not understand " + message);
            }
        }

        private void add(Dot dot) {
            dots.add(dot);
            if (dots.size() > MOST_DOTS) {
                dots.remove(0);
            }
            byte[] content = new byte[2 * Integer.BYTES * dots.size()];
            ByteBuffer file = ByteBuffer.wrap(content);
            dots.forEach(each -> file.putInt(each.x).putInt(each.y));
            try {
                host.files().write(FILE, content);
            } catch (IOException full) {
                host.postMessage("sketch could not save: " + full.getMessage());
            }
            draw();
            host.postMessage(Map.of("dots", dots.size()));
        }

        private void draw() {
            List<Patch> patches = dots.stream()
                    .filter(dot -> dot.x >= 0 && dot.y >= 0 && dot.x < width && dot.y < height)
                    .map(this::patchOf)
                    .toList();
            if (host.attributes().containsKey("gpu")) {
                CommandBuffer commands = host.commands(width, height).clear(PAPER);
                patches.forEach(patch -> commands.rectangle(patch.x, patch.y, patch.width, patch.height, INK));
                commands.flush(problem -> problem.ifPresent(host::postMessage));
                return;
            }
            int[] pixels = new int[width * height];
            Arrays.fill(pixels, PAPER);
            for (Patch patch : patches) {
                for (int row = patch.y; row < patch.y + patch.height; row++) {
                    Arrays.fill(pixels, row * width + patch.x, row * width + patch.x + patch.width, INK);
                }
            }
            host.paint(width, height, pixels);
        }

        private Patch patchOf(Dot dot) {
            int left = Math.max(0, dot.x - RADIUS);
            int top = Math.max(0, dot.y - RADIUS);
            return new Patch(left, top, Math.min(width, dot.x + RADIUS) - left, Math.min(height, dot.y + RADIUS) - top);
        }
    }
}
