package dev.cutaway.internal.cli;

import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.simulator.Run;
import java.util.List;

/** Plays a scenario and has its report told exactly once, however the run ends: also on a fault, or on Ctrl-C. */
final class Playback {
    private final Run run;
    private final Narrator narrator;
    private boolean told;

    Playback(Run run, Narrator narrator) {
        this.run = run;
        this.narrator = narrator;
    }

    int play(Scenario scenario) {
        try (OnInterrupt hook = new OnInterrupt(this::interrupt)) {
            try {
                playSteps(scenario);
            } finally {
                tell();
            }
        }
        return ExitCode.of(run.report());
    }

    private void playSteps(Scenario scenario) {
        narrator.begin(scenario);
        List<Step> steps = scenario.steps();
        for (int i = 0; i < steps.size() && !isTold(); i++) {
            narrator.willPlay(steps.get(i), i + 1, steps.size());
            StepReport played = run.play(steps.get(i));
            if (played.error().isPresent()) {
                return;
            }
            narrator.didPlay(played, i + 1, run::report);
        }
    }

    private void interrupt() {
        try (run) {
            run.stop("The run was interrupted.");
            tell();
        }
    }

    private synchronized boolean isTold() {
        return told;
    }

    /** Whichever thread comes second waits here, so the JVM cannot halt with the report half written. */
    private synchronized void tell() {
        if (!told) {
            told = true;
            narrator.end(run.report());
        }
    }
}
