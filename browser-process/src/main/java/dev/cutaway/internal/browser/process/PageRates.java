package dev.cutaway.internal.browser.process;

import dev.cutaway.internal.protocol.limits.Rate;
import dev.cutaway.ipc.Clock;
import java.util.HashMap;
import java.util.Map;

/** Counts what pages have made the browser do since the user last acted, so that no flood stands in the user's way. */
public final class PageRates {
    private final Clock clock;
    private final Map<Object, Rate> rates = new HashMap<>();

    public PageRates(Clock clock) {
        this.clock = clock;
    }

    /** Counts one more for a subject, such as a frame that navigates, and returns whether that is within the rate. */
    public boolean admits(Object subject, int most) {
        return rates.computeIfAbsent(subject, unused -> new Rate(most)).admits(clock.elapsed(), 1);
    }

    public void userActs() {
        rates.clear();
    }
}
