package dev.cutaway.internal.protocol.messaging;

import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Pipe;

/** A MessagePort on its way to another scope. Messages sent to it meanwhile wait in its pipe. */
public record PortDescriptor(PendingRemote<PortMessages> outgoing, PendingReceiver<PortMessages> incoming) {

    /** Two ports that are entangled with each other. */
    public record Pair(PortDescriptor first, PortDescriptor second) {}

    public static Pair entangle() {
        Pipe<PortMessages> forth = Pipe.create(PortMessagesIpc.TYPE);
        Pipe<PortMessages> back = Pipe.create(PortMessagesIpc.TYPE);
        return new Pair(
                new PortDescriptor(forth.remote(), back.receiver()),
                new PortDescriptor(back.remote(), forth.receiver()));
    }

    public void close() {
        outgoing.close();
        incoming.close();
    }
}
