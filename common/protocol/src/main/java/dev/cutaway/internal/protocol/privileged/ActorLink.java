package dev.cutaway.internal.protocol.privileged;

import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import java.util.List;

/** A renderer's end of the line that all actors of one document, or of the process itself, share. */
public record ActorLink(
        ActorPlace place,
        List<ActorSpec> registered,
        List<SystemModule> modules,
        PendingReceiver<ActorChild> child,
        PendingRemote<ActorParent> parent) {}
