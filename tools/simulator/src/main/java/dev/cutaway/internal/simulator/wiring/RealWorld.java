package dev.cutaway.internal.simulator.wiring;

import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.protocol.chance.Chance;
import dev.cutaway.internal.protocol.network.Tape;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/**
 * What a play that can reach a real server takes from outside. A server would refuse a token from a fixed date, and take
 * the ids of one run for those of the last.
 *
 * @param chance what the processes' own random numbers follow from
 * @param secret what pages' random numbers follow from; unlike the chance, it is on no command line
 * @param tape present if other plays share this moment, this chance and the servers' answers
 */
public record RealWorld(Instant now, long chance, Chance secret, Optional<Tape> tape) {
    /** Empty for a scripted play, which is the same every time. */
    public static Optional<RealWorld> of(Scenario scenario, boolean allowNetwork) {
        if (!isInvolved(scenario, allowNetwork)) {
            return Optional.empty();
        }
        SecureRandom random = new SecureRandom();
        byte[] secret = new byte[Chance.BYTES];
        random.nextBytes(secret);
        return Optional.of(new RealWorld(
                Instant.now().truncatedTo(ChronoUnit.MILLIS), random.nextLong(), new Chance(secret), Optional.empty()));
    }

    public static boolean isInvolved(Scenario scenario, boolean allowNetwork) {
        return allowNetwork || !scenario.servers().isEmpty();
    }

    public RealWorld on(Tape shared) {
        return new RealWorld(now, chance, secret, Optional.of(shared));
    }
}
