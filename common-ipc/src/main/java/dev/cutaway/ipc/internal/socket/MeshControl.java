package dev.cutaway.ipc.internal.socket;

import dev.cutaway.ipc.wire.Pickle;

/** The kinds of packet on the {@link Lane#MESH} lane. */
final class MeshControl {
    /** Member to broker, first: its name and its proof. */
    static final int HELLO = 1;
    /** Member to broker: it has something to send to a process that it is not connected to. */
    static final int INTRODUCE_ME = 2;
    /** Broker to member: whom to dial, and what to show. */
    static final int DIAL = 3;
    /** Member to member, first: an introduction. */
    static final int PRESENT = 4;
    /** The answer to a first packet that was believed. */
    static final int WELCOME = 5;
    /** Broker to member: a process has ended. */
    static final int GONE = 6;
    /** Member to broker: it has refused a message. */
    static final int BAD_MESSAGE = 7;
    /** Broker to member, and its answer: whether the process runs at all. */
    static final int PING = 8;

    private MeshControl() {}

    static Pickle packet(int kind) {
        return new Pickle().writeInt(kind);
    }
}
