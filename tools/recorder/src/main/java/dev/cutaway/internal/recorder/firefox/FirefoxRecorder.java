package dev.cutaway.internal.recorder.firefox;

import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.internal.recorder.playing.Recorder;
import dev.cutaway.internal.recorder.playing.Session;
import dev.cutaway.internal.recorder.proxy.WebProxy;
import java.nio.file.Path;

/** Records a real Firefox. */
public final class FirefoxRecorder extends Recorder {
    private final Path program;

    public FirefoxRecorder(Path program) {
        super("Firefox");
        this.program = program;
    }

    @Override
    protected boolean canPlay(Step step) {
        return switch (step.verb()) {
            case OPEN, NAVIGATE, CLICK, EVAL, BACK, FORWARD, RELOAD, CLOSE, WAIT -> true;
            case KILL -> step.text().isEmpty();
            default -> false;
        };
    }

    @Override
    protected boolean canSetUp(String key) {
        return false;
    }

    @Override
    protected Session start(Scenario scenario, WebProxy proxy) {
        return new FirefoxSession(HeadlessFirefox.launch(program, proxy.port()));
    }
}
