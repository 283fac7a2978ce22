package dev.cutaway.internal.renderer;

import dev.cutaway.internal.protocol.privileged.ParentScriptIpc;
import dev.cutaway.internal.renderer.core.scope.Agent;
import dev.cutaway.internal.renderer.modules.privileged.PrivilegedScripts;
import dev.cutaway.internal.renderer.platform.WebPlatform;
import dev.cutaway.internal.simulation.ChildContext;
import dev.cutaway.internal.simulation.ChildMain;

/** The script engine that the browser process runs its own script in. */
public final class ParentScriptProgram implements ChildMain {
    @Override
    public void start(ChildContext process) {
        PrivilegedScripts.serveParent(
                new Agent(process, process.mainSequence(), new WebPlatform()),
                process.primordialReceiver(ParentScriptIpc.TYPE));
    }
}
