package dev.cutaway.internal.protocol.plugin;

import dev.cutaway.internal.protocol.media.MediaToken;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import java.util.Map;

/**
 * All that a new instance needs. It names a module, and can never carry one.
 *
 * @param attributes those of the embed element
 */
public record PluginInit(
        String module,
        Map<String, String> attributes,
        MediaToken surface,
        PendingReceiver<Plugin> plugin,
        PendingRemote<PluginClient> client) {}
