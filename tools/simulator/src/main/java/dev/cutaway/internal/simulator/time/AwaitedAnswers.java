package dev.cutaway.internal.simulator.time;

import dev.cutaway.internal.trace.TraceEvent;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The answers of real servers that a step waits for, however slow they are. It does not wait for a second one from the
 * same address, since that is how a page polls, and a poll never ends.
 */
final class AwaitedAnswers {
    private final Set<String> asked = new HashSet<>();
    private final Map<Long, String> awaited = new HashMap<>();
    private Optional<String> givenUp = Optional.empty();

    void observe(TraceEvent event) {
        if (event.name().equals("Request") && event.data().containsKey("real")) {
            String address = String.valueOf(event.data().get("url")).split("\\?", 2)[0];
            if (asked.add(event.data().get("method") + " " + address)) {
                awaited.put(event.id(), address);
            }
        } else if (event.name().equals("RealResponse") || event.name().equals("RealFailure")) {
            String address = awaited.remove(event.cause());
            if (address != null && event.data().containsKey("gaveUp")) {
                givenUp = Optional.of(address);
            }
        }
    }

    boolean any() {
        return !awaited.isEmpty();
    }

    /** The address that Cutaway has stopped waiting for since the last call, if there is one. */
    Optional<String> takeGivenUp() {
        Optional<String> address = givenUp;
        givenUp = Optional.empty();
        return address;
    }
}
