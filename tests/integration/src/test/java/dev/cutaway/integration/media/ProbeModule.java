package dev.cutaway.integration.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.plugin.PluginHost;
import dev.cutaway.plugin.PluginInstance;
import dev.cutaway.plugin.PluginModule;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A user's module, which does what it is told and reports what it hears. */
public final class ProbeModule implements PluginModule {
    @Override
    public String name() {
        return "probe";
    }

    @Override
    public PluginInstance createInstance(PluginHost host) {
        return new PluginInstance() {
            @Override
            public void onMessage(@Nullable Object message) {
                if (message instanceof List<?> order && order.get(0) instanceof String verb) {
                    obey(host, verb, order.get(1));
                } else {
                    host.postMessage(message);
                }
            }

            @Override
            public void onView(int width, int height) {
                host.postMessage("view " + width + "x" + height);
            }

            @Override
            public void onFocus(boolean focused) {
                host.postMessage("focus " + focused);
            }

            @Override
            public void onMouse(String type, int x, int y) {
                host.postMessage(type + " " + x + "," + y);
            }

            @Override
            public void onKey(String type, String key) {
                host.postMessage(type + " " + key);
            }
        };
    }

    private static void obey(PluginHost host, String verb, Object argument) {
        int number = argument instanceof Double value ? value.intValue() : 0;
        switch (verb) {
            case "exit" -> host.exit(number);
            case "spin" -> host.postMessage(Stream.iterate(1, odd -> odd + 2).anyMatch(odd -> odd == 0));
            case "load" ->
                host.loadUrl(
                        (String) argument,
                        response -> host.postMessage(response.status() + " " + new String(response.body(), UTF_8)));
            case "draw" ->
                host.commands(100, 100)
                        .clear(0xff00ff00)
                        .triangle(0, 0, number, 0, 0, 100, 0xffff0000)
                        .flush(problem -> host.postMessage(problem.orElse("drawn")));
            default -> {
                try {
                    host.files().write(verb, new byte[number]);
                    host.postMessage(host.files().list());
                } catch (IOException full) {
                    host.postMessage(full.getMessage());
                }
            }
        }
    }
}
