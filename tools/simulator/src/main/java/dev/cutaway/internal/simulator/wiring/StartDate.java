package dev.cutaway.internal.simulator.wiring;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * When a play's clock starts.
 *
 * @param remark a sentence for the user, if a profile has put it well after the date that they would expect
 */
public record StartDate(Instant date, Optional<String> remark) {
    private static final Instant SCRIPTED = Instant.parse("2026-01-01T00:00:00Z");

    /** Every step rests for a simulated moment, so runs that follow each other closely are always a little ahead. */
    private static final Duration UNREMARKABLE = Duration.ofMinutes(1);

    /** The scenario's date, or else the real one, or else a fixed one; but never before the time that a profile has seen. */
    static StartDate decide(Optional<Instant> ofScenario, Optional<Instant> real, Optional<Instant> ofProfile) {
        Optional<Instant> asked = ofScenario.or(() -> real);
        Instant wanted = asked.orElse(SCRIPTED);
        if (ofProfile.isEmpty() || !ofProfile.get().isAfter(wanted)) {
            return new StartDate(wanted, Optional.empty());
        }
        Instant seen = ofProfile.get();
        return new StartDate(
                seen,
                asked.filter(date -> seen.isAfter(date.plus(UNREMARKABLE)))
                        .map(date -> "time never runs backwards on a profile, so the clock starts at %s and not at %s"
                                .formatted(seen, date)));
    }
}
