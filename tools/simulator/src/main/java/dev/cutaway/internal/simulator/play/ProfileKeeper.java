package dev.cutaway.internal.simulator.play;

import dev.cutaway.internal.browser.profile.Profile;
import dev.cutaway.internal.simulator.profile.ProfileFolder;
import dev.cutaway.internal.simulator.steps.StepContext;
import dev.cutaway.internal.simulator.wiring.Wiring;

/** Restores a profile's tabs before the first step, and saves the profile after every step. */
final class ProfileKeeper {
    private final Wiring wiring;
    private final StepContext context;
    private boolean restored;

    ProfileKeeper(Wiring wiring, StepContext context) {
        this.wiring = wiring;
        this.context = context;
    }

    /** Returns whether it has set anything going. Later steps act on the last restored tab. */
    boolean restoreOnce() {
        if (restored || wiring.profile().isEmpty()) {
            return false;
        }
        restored = true;
        ProfileFolder folder = wiring.profile().get();
        folder.damage().ifPresent(this::warn);
        wiring.startDate().remark().ifPresent(this::warn);
        for (Profile.SavedTab tab : folder.profile().tabs()) {
            context.act(() -> context.makeDefault(wiring.browser().session().restore(tab)));
        }
        return !folder.profile().tabs().isEmpty();
    }

    void save() {
        wiring.profile()
                .flatMap(folder -> folder.save(
                        wiring.simulation()
                                .call(() -> wiring.browser().session().snapshot()),
                        wiring.startDate().date().plus(wiring.simulation().now())))
                .ifPresent(this::warn);
    }

    private void warn(String text) {
        context.warn("profile", text);
    }
}
