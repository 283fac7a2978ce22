package dev.cutaway.internal.plugin;

import static java.util.Objects.requireNonNull;

import dev.cutaway.internal.protocol.plugin.Plugin;
import dev.cutaway.internal.protocol.plugin.PluginClient;
import dev.cutaway.internal.protocol.plugin.PluginInit;
import dev.cutaway.internal.protocol.plugin.PluginServiceHost;
import dev.cutaway.internal.protocol.plugin.PluginValue;
import dev.cutaway.internal.simulation.ChildContext;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.plugin.PluginHost;
import dev.cutaway.plugin.PluginInstance;
import dev.cutaway.plugin.PluginModule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives one instance its life: makes it, hands it what the page sends, and ends the process with it. */
final class InstanceRunner implements Plugin {
    private final ChildContext process;
    private final PluginInit init;
    private final PluginClient page;
    private final ModuleGuard guard;
    private PluginInstance instance = new PluginInstance() {};

    InstanceRunner(ChildContext process, PluginInit init) {
        this.process = process;
        this.init = init;
        this.page = init.client().bind(process.mainSequence()).get();
        this.guard = new ModuleGuard(process, page);
    }

    void start(List<String> jars, PendingRemote<PluginServiceHost> browser) {
        PluginHost host = guard.expose(new HostServices(
                process.mainSequence(), init.attributes(), page, browser.bind(process.mainSequence()), guard));
        init.plugin().bind(process.mainSequence(), this).onDisconnect(reason -> {
            guard.run(() -> instance.onDestroy());
            if (!guard.hasEnded()) {
                process.exit();
            }
        });
        Map<String, PluginModule> modules = new LinkedHashMap<>();
        guard.run(() -> modules.putAll(Modules.available(process, jars)));
        PluginModule module = modules.get(init.module());
        if (module == null) {
            guard.exit(
                    ModuleGuard.CRASHED,
                    "there is no module \"%s\", only %s; a page cannot supply one, but --plugin can"
                            .formatted(init.module(), String.join(", ", modules.keySet())));
            return;
        }
        guard.run(() -> instance = requireNonNull(module.createInstance(host), "createInstance returned null"));
        if (!guard.hasEnded()) {
            page.didLoad();
        }
    }

    @Override
    public void handleMessage(PluginValue message) {
        guard.run(() -> instance.onMessage(message.toJava()));
    }

    @Override
    public void didChangeView(int width, int height) {
        guard.run(() -> instance.onView(width, height));
    }

    @Override
    public void didChangeFocus(boolean focused) {
        guard.run(() -> instance.onFocus(focused));
    }

    @Override
    public void handleMouse(String type, int x, int y) {
        guard.run(() -> instance.onMouse(type, x, y));
    }

    @Override
    public void handleKey(String type, String key) {
        guard.run(() -> instance.onKey(type, key));
    }
}
