package dev.cutaway.internal.simulator.steps;

import dev.cutaway.internal.protocol.builtin.Privilege;
import dev.cutaway.internal.protocol.frame.Attack;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Locale;

/**
 * What came of an attack.
 *
 * @param loot the names of the cookies or storage keys that it read, or the sites whose bytes it found
 */
record AttackOutcome(Attack attack, String process, String lock, Url victim, Result result, List<String> loot)
        implements Reason {
    enum Result {
        KILLED,
        FAILED,
        SUCCEEDED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public String why() {
        if (attack == Attack.READ_MEMORY) {
            String holdings = "the memory of %s has held responses from %s".formatted(process, listed("no site"));
            return result == Result.SUCCEEDED
                    ? "The attack succeeds: " + holdings
                    : "The attack finds nothing of %s: %s".formatted(victim.site(), holdings);
        }
        return switch (result) {
            case KILLED -> "The attack fails, and costs %s its life: it tried to %s".formatted(process, aim());
            case FAILED -> "Nothing comes of the attempt of %s to %s".formatted(process, aim());
            case SUCCEEDED ->
                "The attack succeeds: %s may host %s, so the browser lets it %s%s"
                        .formatted(process, lock, aim(), takings());
        };
    }

    private String aim() {
        return switch (attack) {
            case COMMIT_URL -> "show " + victim + " as its URL";
            case COMMIT_ORIGIN -> "pass its page off as one of " + victim.origin();
            case READ_COOKIES -> "read the cookies of " + victim;
            case READ_STORAGE -> "read the localStorage of " + victim.origin();
            case FAKE_MESSAGE_SOURCE -> "post a message in the name of " + victim.origin();
            case FAKE_INITIATOR -> "start a navigation in the name of " + victim.origin();
            case FAKE_ACTOR -> "speak as an actor that its document cannot have";
            case BIND_INTERFACE -> "bind the network service's own interface";
            case BIND_PRIVILEGED ->
                "use the interface that is for "
                        + Privilege.inFirefox(victim.origin())
                                .orElse(Privilege.INTERNALS)
                                .holders();
            case MALFORMED_MESSAGE -> "make the browser act on a malformed message";
            case READ_MEMORY -> "read its own memory";
        };
    }

    private String takings() {
        return attack == Attack.READ_COOKIES || attack == Attack.READ_STORAGE
                ? ": " + listed("there is nothing to take")
                : "";
    }

    private String listed(String none) {
        return loot.isEmpty() ? none : String.join(", ", loot);
    }
}
