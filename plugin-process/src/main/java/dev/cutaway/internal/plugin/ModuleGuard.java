package dev.cutaway.internal.plugin;

import dev.cutaway.internal.protocol.plugin.PluginClient;
import dev.cutaway.internal.simulation.ChildContext;
import java.util.ServiceConfigurationError;

/** The one way into a module's code. What that throws is the plugin's crash, and no fault of Cutaway's. */
final class ModuleGuard {
    static final int CRASHED = -1;

    private final ChildContext process;
    private final PluginClient page;
    private boolean ended;

    ModuleGuard(ChildContext process, PluginClient page) {
        this.process = process;
        this.page = page;
    }

    void run(Runnable moduleCode) {
        try {
            if (!ended) {
                moduleCode.run();
            }
        } catch (RuntimeException
                | LinkageError
                | AssertionError
                | StackOverflowError
                | ServiceConfigurationError thrown) {
            if (!ended) {
                ended = true;
                page.didExit(CRASHED, "the module threw " + thrown);
                process.crash();
            }
        }
    }

    void exit(int status, String cause) {
        if (!ended) {
            ended = true;
            page.didExit(status, cause);
            process.exit();
        }
    }
}
