package dev.cutaway.internal.simulation;

import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.ipc.wire.InterfaceType;

/** What the code of a child process is given. */
public interface ChildContext extends ProcessContext {
    /** The other end of {@link ChildProcess#remote()}. It can be taken once. */
    <T> PendingReceiver<T> primordialReceiver(InterfaceType<T> type);

    /**
     * Makes the guard under which a sequence runs page script.
     *
     * @param interrupt makes the running script end; it is called on another thread, perhaps again
     */
    ScriptGuard scriptGuard(Sequence sequence, Runnable interrupt);

    /** Ends this process. What it has sent still arrives; the rest of this task has no effect. */
    void exit();

    /** Ends this process as {@link #exit()} does, but the browser sees a crash. */
    void crash();
}
