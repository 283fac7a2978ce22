package dev.cutaway.ipc.internal.tasks;

/** Unwinds a task whose sequence was killed, closed or found hung. Do not catch it. */
public final class SequenceStopped extends Error {
    private static final long serialVersionUID = 1;

    /** Names the sequence. */
    public SequenceStopped(String sequence) {
        super(sequence + " has stopped", null, false, false);
    }
}
