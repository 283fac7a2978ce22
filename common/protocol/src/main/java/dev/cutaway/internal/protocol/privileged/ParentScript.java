package dev.cutaway.internal.protocol.privileged;

import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingRemote;
import java.util.List;
import java.util.Optional;

/** The browser to its own script engine. */
@IpcInterface
public interface ParentScript {
    void start(List<SystemModule> modules, PendingRemote<ParentScriptHost> host, PendingRemote<IoThread> files);

    /** Runs a script, for which that tab is the selected one. */
    void evaluate(String script, Optional<Integer> tab);

    void didCreate(ActorPlace place);

    /** A document has stopped being its frame's, or has come back from the back/forward cache. */
    void didChangeCurrent(int place, boolean current);

    void didDestroy(int place);

    void didCloseTab(int tab);

    void receiveMessage(int place, ActorMessage message);
}
