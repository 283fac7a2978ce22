package dev.cutaway.internal.plugin;

import dev.cutaway.internal.protocol.plugin.PluginClient;
import dev.cutaway.internal.simulation.ChildContext;
import dev.cutaway.internal.simulation.ForeignThread;
import dev.cutaway.plugin.PluginHost;
import java.time.Duration;

/** The one way into a module's code. If that throws or never returns, it is the plugin's crash, and no fault of Cutaway's. */
final class ModuleGuard {
    static final int CRASHED = -1;

    private static final ForeignThread.Limits LIMITS =
            new ForeignThread.Limits(Duration.ofSeconds(3), Duration.ofSeconds(10));

    private final ChildContext process;
    private final PluginClient page;
    private final ForeignThread thread = new ForeignThread("module", LIMITS);
    private boolean ended;

    ModuleGuard(ChildContext process, PluginClient page) {
        this.process = process;
        this.page = page;
        process.onExit(thread::close);
    }

    PluginHost expose(PluginHost host) {
        return thread.expose(PluginHost.class, host);
    }

    void run(Runnable moduleCode) {
        if (ended) {
            return;
        }
        ForeignThread.Outcome outcome = thread.run(moduleCode);
        if (outcome instanceof ForeignThread.Threw threw) {
            end(CRASHED, "the module threw " + threw.thrown(), process::crash);
        } else if (outcome instanceof ForeignThread.Hung hung && !ended) {
            String cause = "the module hung: one of its callbacks " + hung.how() + " and did not return";
            process.tracer().warning("hang", process.name() + " is ended, because " + cause + ".");
            end(CRASHED, cause, process::crash);
        }
    }

    void exit(int status, String cause) {
        end(status, cause, process::exit);
    }

    boolean hasEnded() {
        return ended;
    }

    private void end(int status, String cause, Runnable endProcess) {
        if (!ended) {
            ended = true;
            page.didExit(status, cause);
            endProcess.run();
        }
    }
}
