package dev.cutaway.internal.browser;

import dev.cutaway.internal.browser.process.ChildLauncher;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.process.PageRates;
import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.browser.process.RendererPool;
import dev.cutaway.internal.simulation.ChildProgram;
import dev.cutaway.internal.simulation.Placement;
import dev.cutaway.internal.simulation.Simulation;
import java.util.List;

/** Hosts of renderers that run nothing, for the decisions that look at a process's lock and tenants. */
public final class IdleRenderers implements AutoCloseable {
    private final Simulation simulation = Simulation.builder()
            .program("renderer", ChildProgram.hosted(context -> {}))
            .start();
    private final RendererPool pool;

    public IdleRenderers() {
        Environment environment = new Environment(simulation.browser());
        ChildLauncher launcher = new ChildLauncher(environment.tracer(), simulation.launcher(), Placement.BROWSER_JVM);
        pool = new RendererPool(
                environment, launcher, new PageRates(environment.sequence().clock()), Integer.MAX_VALUE, 0);
    }

    public RenderProcessHost lockedTo(ProcessLock lock, RenderProcessHost.Tenant... tenants) {
        return simulation.call(() -> {
            RenderProcessHost process = pool.takeFresh(lock);
            process.lockTo(lock);
            List.of(tenants).forEach(process::add);
            return process;
        });
    }

    @Override
    public void close() {
        simulation.close();
    }
}
