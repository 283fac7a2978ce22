package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.protocol.privileged.ActorLink;
import dev.cutaway.internal.protocol.privileged.ParentScript;
import dev.cutaway.internal.protocol.privileged.PrivilegedInit;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.core.scope.Agent;
import dev.cutaway.ipc.PendingReceiver;
import java.util.Optional;

/** The ways in, which a process takes only when the browser has privileged script for it. */
public final class PrivilegedScripts {
    private PrivilegedScripts() {}

    public static void attach(Window window, PrivilegedInit init) {
        init.actors().ifPresent(link -> ChildActors.of(window.agent()).connect(link, Optional.of(window)));
        if (!init.contentScripts().isEmpty()) {
            ContentScripts.schedule(window, init.contentScripts());
        }
    }

    /** For the engine inside the browser process. */
    public static void serveParent(Agent agent, PendingReceiver<ParentScript> browser) {
        browser.bind(agent.sequence(), new ParentActors(agent));
    }

    public static void forgeMessage(Window window) {
        ChildActors.of(window.agent()).forgeMessage(window);
    }

    public static void connectProcess(Agent agent, ActorLink link) {
        ChildActors.of(agent).connect(link, Optional.empty());
    }
}
