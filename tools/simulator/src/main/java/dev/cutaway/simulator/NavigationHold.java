package dev.cutaway.simulator;

import dev.cutaway.formats.StepReport;
import dev.cutaway.internal.simulator.play.Playthrough;
import dev.cutaway.internal.simulator.wiring.NavigationHolds;

/** Pauses one navigation at a stage, so that something else can happen first. See {@link Run#holdNavigation}. */
public final class NavigationHold {
    private final Playthrough playthrough;
    private final NavigationHolds.Hold hold;

    NavigationHold(Playthrough playthrough, NavigationHolds.Hold hold) {
        this.playthrough = playthrough;
        this.hold = hold;
    }

    /** Whether a navigation has reached the stage, and has not been resumed. */
    public boolean isPaused() {
        return hold.isPaused();
    }

    /**
     * Lets the navigation go on, as a step with the verb {@code resume}. If it was cancelled meanwhile, nothing happens.
     *
     * @throws IllegalStateException if it is not paused
     */
    public StepReport resume() {
        if (!isPaused()) {
            throw new IllegalStateException("nothing is paused at " + this);
        }
        return SimulatorException.guard(() -> playthrough.resume(hold));
    }

    /** The stage and the URL. */
    @Override
    public String toString() {
        return hold.toString();
    }
}
