package dev.cutaway.internal.protocol.limits;

import java.time.Duration;

/** How much of something may be done in ten simulated seconds. */
public final class Rate {
    /** Of one frame, as in Blink's {@code NavigationRateLimiter}. */
    public static final int NAVIGATIONS = 200;

    private static final Duration PERIOD = Duration.ofSeconds(10);

    private final long most;
    private Duration periodEnd = Duration.ZERO;
    private long spent;

    public Rate(long most) {
        this.most = most;
    }

    /** Counts an amount, and returns whether it is still within the rate. */
    public boolean admits(Duration now, long amount) {
        if (now.compareTo(periodEnd) >= 0) {
            periodEnd = now.plus(PERIOD);
            spent = 0;
        }
        spent += amount;
        return spent <= most;
    }

    /** Whether nothing more would be admitted now. */
    public boolean isSpent(Duration now) {
        return now.compareTo(periodEnd) < 0 && spent >= most;
    }

    /** Ends a sentence such as "a page may open 100 windows". */
    public static String period() {
        return "in " + PERIOD.toSeconds() + " s";
    }
}
