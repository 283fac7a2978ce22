package dev.cutaway.internal.protocol.plugin;

import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingRemote;
import java.util.List;

/** The browser to a plugin process. */
@IpcInterface
public interface PluginService {
    /** @param jars the files that the user has named */
    void start(PluginInit init, List<String> jars, PendingRemote<PluginServiceHost> host);
}
