package dev.cutaway.simulator;

import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import java.util.List;

/**
 * A running browser that plays one step at a time. Close it to end its processes.
 *
 * <p>One thread at a time may play. Any thread may call {@link #stop}, {@link #report} and {@link #close}.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class Run implements AutoCloseable {
    Run() {}

    /**
     * Plays a step, which need not be the scenario's, and returns when the browser is at rest. A step that cannot be done
     * comes back with an {@link StepReport#error}, and the run can go on.
     *
     * @throws SimulatorException on a fault of Cutaway's own, after which only the report can be read
     */
    public StepReport play(Step step) {
        throw new UnsupportedOperationException("no browser is wired in");
    }

    /** The steps played so far, with their processes, findings and measurements. It can be read after closing, too. */
    public RunReport report() {
        throw new UnsupportedOperationException("no browser is wired in");
    }

    /** A sentence for each invariant that is broken now. */
    public List<String> brokenInvariants() {
        throw new UnsupportedOperationException("no browser is wired in");
    }

    /** Cuts short the step that is playing, as on Ctrl-C. The report keeps what happened, and the reason. */
    public void stop(String reason) {
        throw new UnsupportedOperationException("no browser is wired in");
    }

    /** Ends every process and removes every temporary file. */
    @Override
    public void close() {}
}
