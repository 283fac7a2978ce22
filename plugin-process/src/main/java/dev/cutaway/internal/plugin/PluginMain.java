package dev.cutaway.internal.plugin;

import dev.cutaway.internal.protocol.plugin.PluginServiceIpc;
import dev.cutaway.internal.simulation.ChildContext;
import dev.cutaway.internal.simulation.ChildMain;

/** The plugin process. */
public final class PluginMain implements ChildMain {
    @Override
    public void start(ChildContext context) {
        context.primordialReceiver(PluginServiceIpc.TYPE)
                .bind(
                        context.mainSequence(),
                        (init, jars, host) -> new InstanceRunner(context, init).start(jars, host));
    }
}
