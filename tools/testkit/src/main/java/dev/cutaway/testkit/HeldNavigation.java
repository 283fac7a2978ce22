package dev.cutaway.testkit;

import dev.cutaway.simulator.NavigationHold;
import org.opentest4j.AssertionFailedError;

/** A navigation that a test pauses, to make something else happen first, as with Chromium's {@code TestNavigationManager}. */
public final class HeldNavigation {
    private final TestBrowser browser;
    private final NavigationHold hold;

    HeldNavigation(TestBrowser browser, NavigationHold hold) {
        this.browser = browser;
        this.hold = hold;
    }

    /** Whether a navigation has reached the stage, and has not been resumed. */
    public boolean isPaused() {
        return hold.isPaused();
    }

    /** Lets the navigation go on. If it was cancelled meanwhile, nothing happens. */
    public StepResult resume() {
        if (!hold.isPaused()) {
            throw new AssertionFailedError("Nothing is paused at " + hold);
        }
        return browser.accept(hold.resume());
    }
}
