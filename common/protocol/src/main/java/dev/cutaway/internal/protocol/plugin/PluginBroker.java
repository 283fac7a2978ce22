package dev.cutaway.internal.protocol.plugin;

import dev.cutaway.ipc.IpcInterface;

/** A document to the browser. */
@IpcInterface
public interface PluginBroker {
    /** Starts a process for this one instance, which ends with it. */
    void createPlugin(PluginInit init);
}
