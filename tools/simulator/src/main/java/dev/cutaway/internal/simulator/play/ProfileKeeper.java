package dev.cutaway.internal.simulator.play;

import dev.cutaway.internal.browser.profile.Profile;
import dev.cutaway.internal.simulator.profile.ProfileFolder;
import dev.cutaway.internal.simulator.redaction.Redactor;
import dev.cutaway.internal.simulator.steps.StepContext;
import dev.cutaway.internal.simulator.wiring.Wiring;
import java.time.Instant;

/** Restores a profile's tabs before the first step, and saves the profile after every step. */
final class ProfileKeeper {
    private final Wiring wiring;
    private final Redactor redactor;
    private final StepContext context;
    private boolean restored;

    ProfileKeeper(Wiring wiring, Redactor redactor, StepContext context) {
        this.wiring = wiring;
        this.context = context;
        this.redactor = redactor;
        wiring.profile().ifPresent(folder -> redactor.didOpen(folder.profile(), folder.secrets()));
    }

    /** Returns whether it has set anything going. Later steps act on the last restored tab. */
    boolean restoreOnce() {
        if (restored || wiring.profile().isEmpty()) {
            return false;
        }
        restored = true;
        ProfileFolder folder = wiring.profile().get();
        folder.remarks().forEach(this::warn);
        wiring.startDate().remark().ifPresent(this::warn);
        for (Profile.SavedTab tab : folder.profile().tabs()) {
            context.act(() -> context.makeDefault(wiring.browser().session().restore(tab)));
        }
        return !folder.profile().tabs().isEmpty();
    }

    void save() {
        wiring.profile().ifPresent(folder -> {
            Profile profile =
                    wiring.simulation().call(() -> wiring.browser().session().snapshot());
            Instant now = wiring.startDate().date().plus(wiring.simulation().now());
            folder.save(profile, now, redactor.secretsIn(profile)).ifPresent(this::warn);
        });
    }

    private void warn(String text) {
        context.warn("profile", text);
    }
}
