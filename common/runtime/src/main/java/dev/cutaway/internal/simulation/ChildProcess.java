package dev.cutaway.internal.simulation;

import dev.cutaway.internal.trace.EventId;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.ipc.wire.InterfaceType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The browser's handle on a child. Use it on the browser's main sequence, where its callbacks run.
 *
 * @param <T> the interface of the child's first pipe
 */
public final class ChildProcess<T> {
    private final String name;
    private final ChildControl control;
    private final Sequence sequence;
    private final Tracer tracer;
    private final Remote<T> remote;
    private final List<Consumer<ProcessExit>> exitHandlers = new ArrayList<>();
    private Consumer<String> badMessageHandler = problem -> kill();
    private Consumer<StuckThread> stuckHandler = thread -> {};
    private Ending ending = Ending.ORDERLY;
    private EventId endCause = EventId.NONE;
    private boolean killed;
    private boolean exited;

    ChildProcess(String name, ChildControl control, InterfaceType<T> type, ProcessContext browser) {
        this.name = name;
        this.control = control;
        this.sequence = browser.mainSequence();
        this.tracer = browser.tracer();
        PendingRemote<T> first = LogicalProcess.ACCESS.handleOf(control.port()).as(PendingRemote.class, type);
        this.remote = first.bind(sequence);
    }

    /** The name that it was launched with. */
    public String name() {
        return name;
    }

    /** The id of the JVM that it runs in. */
    public long pid() {
        return control.pid();
    }

    /** False while its JVM is starting, and for ever if it ended before it was first idle. */
    public boolean hasStarted() {
        return control.hasStarted();
    }

    /** The first pipe, through which it gets all others. */
    public Remote<T> remote() {
        return remote;
    }

    /** Ends it at once: with SIGKILL, if it has a JVM of its own. What it has sent may still arrive. */
    public void kill() {
        if (!exited && !killed) {
            killed = true;
            endCause = tracer.currentCause();
            control.kill();
        }
    }

    /** Ends it as somebody else's SIGKILL would, so that the browser sees a crash. */
    public void crash() {
        control.kill();
    }

    /** Has it exit after the calls that were made so far, even if it is blocked or hung. */
    public void shutdown() {
        if (!exited && !killed) {
            endCause = tracer.currentCause();
            control.requestShutdown();
        }
    }

    /** Adds a handler that runs when it has ended, after its last message and its pipes' disconnects. */
    public void onExit(Consumer<ProcessExit> handler) {
        exitHandlers.add(handler);
    }

    /** Sets what is told when any process refuses a message of this one. The default kills it. */
    public void onBadMessage(Consumer<String> handler) {
        badMessageHandler = handler;
    }

    /** Sets what is told of a sequence that a page's script holds for good. */
    public void onStuck(Consumer<StuckThread> handler) {
        stuckHandler = handler;
    }

    /** Why it ended, once it has. */
    public Ending ending() {
        return ending;
    }

    void didExit(Ending why) {
        sequence.post(() -> {
            exited = true;
            ending = why;
            if (!endCause.equals(EventId.NONE)) {
                tracer.causeWhatFollows(endCause);
            }
            ProcessExit how =
                    killed ? ProcessExit.KILLED : why == Ending.ORDERLY ? ProcessExit.EXITED : ProcessExit.CRASHED;
            for (Consumer<ProcessExit> handler : exitHandlers) {
                handler.accept(how);
            }
        });
    }

    void didSendBadMessage(String problem) {
        sequence.post(() -> {
            if (!exited && !killed) {
                badMessageHandler.accept(problem);
            }
        });
    }

    void didFreeze() {
        tracer.warning("hang", "the JVM of " + name + " stopped running, as after SIGSTOP, so it was killed");
    }

    void didGetStuck(StuckThread thread) {
        sequence.post(() -> {
            if (!exited && !killed) {
                stuckHandler.accept(thread);
            }
        });
    }
}
