package dev.cutaway.internal.plugin;

import static java.util.Objects.requireNonNull;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.plugin.Plugin;
import dev.cutaway.internal.protocol.plugin.PluginClient;
import dev.cutaway.internal.protocol.plugin.PluginInit;
import dev.cutaway.internal.protocol.plugin.PluginServiceHost;
import dev.cutaway.internal.protocol.plugin.PluginValue;
import dev.cutaway.internal.simulation.ChildContext;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.plugin.InputKind;
import dev.cutaway.plugin.PluginHost;
import dev.cutaway.plugin.PluginInput;
import dev.cutaway.plugin.PluginInstance;
import dev.cutaway.plugin.PluginModule;
import dev.cutaway.plugin.PluginView;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Gives one instance its life: makes it, hands it what the page sends, and ends the process with it. */
final class InstanceRunner implements Plugin {
    private final ChildContext process;
    private final PluginInit init;
    private final PluginClient page;
    private final ModuleGuard guard;
    private PluginInstance instance = new PluginInstance() {};
    private @Nullable Size size;

    private record HeardInput(
            InputKind kind,
            String type,
            int x,
            int y,
            int button,
            int finger,
            double deltaX,
            double deltaY,
            String key,
            Set<String> modifiers)
            implements PluginInput {
        HeardInput(Input input) {
            this(
                    InputKind.valueOf(input.kind().name()),
                    input.type(),
                    (int) input.at().x(),
                    (int) input.at().y(),
                    input.button(),
                    input.finger(),
                    input.delta().x(),
                    input.delta().y(),
                    input.key(),
                    Collections.unmodifiableSet(new LinkedHashSet<>(input.modifiers())));
        }
    }

    private record SeenView(Area bounds, Area clip, boolean isPageVisible) implements PluginView {
        SeenView(View view) {
            this(areaOf(view.bounds()), areaOf(view.clip()), view.pageVisible());
        }

        private static Area areaOf(Rect rect) {
            return new Area((int) rect.x(), (int) rect.y(), (int) rect.width(), (int) rect.height());
        }
    }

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
    public void didChangeView(View view) {
        Size next = view.bounds().size();
        if (!next.equals(size)) {
            size = next;
            guard.run(() -> instance.onView((int) next.width(), (int) next.height()));
        }
        guard.run(() -> instance.onViewChange(new SeenView(view)));
    }

    @Override
    public void didChangeFocus(boolean focused) {
        guard.run(() -> instance.onFocus(focused));
    }

    @Override
    public void handleMouse(Input input) {
        hear(input);
    }

    @Override
    public void handleKey(Input input) {
        hear(input);
    }

    private void hear(Input input) {
        guard.run(() -> instance.onInput(new HeardInput(input)));
    }

    @Override
    public CompletableFuture<Boolean> filterInput(Input input) {
        boolean[] handled = {false};
        guard.run(() -> handled[0] = instance.onInput(new HeardInput(input)));
        return CompletableFuture.completedFuture(handled[0]);
    }
}
