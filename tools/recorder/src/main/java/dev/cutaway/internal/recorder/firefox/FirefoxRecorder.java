package dev.cutaway.internal.recorder.firefox;

import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.recorder.playing.Recorder;
import dev.cutaway.internal.recorder.playing.Session;
import dev.cutaway.internal.recorder.proxy.WebProxy;
import java.nio.file.Path;
import java.util.Optional;

/** Records a real Firefox. */
public final class FirefoxRecorder extends Recorder {
    private final Path program;

    private final boolean allowsPrivileged;

    public FirefoxRecorder(Path program) {
        this(program, false);
    }

    /** @param allowsPrivileged whether a scenario's script may have the real system principal, and so all the user's rights */
    public FirefoxRecorder(Path program, boolean allowsPrivileged) {
        super("Firefox");
        this.allowsPrivileged = allowsPrivileged;
        this.program = program;
    }

    @Override
    public Optional<String> obstacle(Scenario scenario) {
        boolean privileged = scenario.settings().containsKey("system_modules")
                || scenario.steps().stream().anyMatch(step -> step.verb() == Verb.PRIVILEGED);
        return privileged && !allowsPrivileged
                ? Optional.of(
                        "in a real Firefox, privileged script can do all that you can; if you trust this scenario, pass --allow-privileged")
                : super.obstacle(scenario);
    }

    @Override
    protected boolean canPlay(Step step) {
        return switch (step.verb()) {
            case OPEN, NAVIGATE, CLICK, EVAL, PRIVILEGED, BACK, FORWARD, RELOAD, CLOSE, WAIT -> true;
            case KILL -> step.text().isEmpty();
            default -> false;
        };
    }

    @Override
    protected boolean canSetUp(String key) {
        return key.equals("extensions") || key.equals("system_modules");
    }

    @Override
    protected Session start(Scenario scenario, WebProxy proxy) {
        return new FirefoxSession(HeadlessFirefox.launch(program, proxy.port())).install(scenario);
    }
}
