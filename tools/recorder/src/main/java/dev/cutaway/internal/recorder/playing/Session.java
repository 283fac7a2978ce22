package dev.cutaway.internal.recorder.playing;

import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import java.time.Duration;

/** One fresh browser, for one run of a scenario. */
public interface Session extends AutoCloseable {
    /** The browser's name and version. */
    String version();

    /** Does what the step says, and does not wait for the outcome. */
    void perform(Step step);

    void listenFor(Duration time);

    /** Grows with everything that the browser reports of its pages. */
    long activity();

    boolean isLoading();

    /** Whether one of its processes is running, or waiting for its turn. */
    boolean wantsCpu();

    /** The tabs as they are, and the console lines, dialogs and downloads since the last call. */
    StepReport observe(Step step);

    @Override
    void close();
}
