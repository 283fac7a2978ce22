package dev.cutaway.internal.gpu;

import dev.cutaway.internal.protocol.gpu.GpuServiceIpc;
import dev.cutaway.internal.simulation.ChildContext;
import dev.cutaway.internal.simulation.ChildMain;

/** The GPU process's entry point. */
public final class GpuMain implements ChildMain {
    /** Java2D must neither look for a display nor show an icon in the dock. */
    public static final String HEADLESS = "-Djava.awt.headless=true";

    @Override
    public void start(ChildContext context) {
        context.primordialReceiver(GpuServiceIpc.TYPE)
                .bind(context.mainSequence(), new DisplayCompositor(context.mainSequence(), context.tracer()));
    }
}
