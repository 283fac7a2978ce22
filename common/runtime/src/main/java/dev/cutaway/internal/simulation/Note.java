package dev.cutaway.internal.simulation;

import dev.cutaway.ipc.wire.Pickle;

/** The kinds of untraced note that keep the JVMs of a simulation in step. */
final class Note {
    /** Any process to any: the clock has reached this time. */
    static final int TIME = 1;
    /** Browser to child. */
    static final int SHUT_DOWN = 2;
    /** Child to browser, as are all that follow: an {@link IdleReport}. */
    static final int IDLE = 3;
    /** An {@link EventBatch}. */
    static final int EVENTS = 4;
    /** An uncaught exception. */
    static final int FAULT = 5;
    /** A {@link StuckThread}. */
    static final int STUCK = 6;
    /** It is about to end, with this {@link Ending}. */
    static final int GOODBYE = 7;

    private Note() {}

    static Pickle of(int kind) {
        return new Pickle().writeInt(kind);
    }
}
