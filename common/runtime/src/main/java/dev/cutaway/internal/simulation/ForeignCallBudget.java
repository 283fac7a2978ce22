package dev.cutaway.internal.simulation;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Optional;

/** Judges whether one call on a {@link ForeignThread} is hung. It counts CPU time, so that a busy machine gives no false hang. */
final class ForeignCallBudget {

    /** The management classes take a while to load, so a quick call never touches them. */
    private static final long PERIOD_NANOS = 200_000_000;

    /** Each may be a message, so a loop of them would flood another process long before its time is up. */
    private static final int MOST_CALLS = 20_000;

    private final ForeignThread.Limits limits;
    private final Thread guest;
    private long lastLook = System.nanoTime();
    private long guestCpu = -1;
    private long hostCpu;
    private long computing;
    private long blocked;
    private int calls;

    ForeignCallBudget(ForeignThread.Limits limits, Thread guest) {
        this.limits = limits;
        this.guest = guest;
    }

    void didCallHost() {
        calls++;
    }

    /** Says what the guest has done for too long. Call it often, on the sequence. */
    Optional<String> overrun() {
        if (calls > MOST_CALLS) {
            return Optional.of("called its host " + MOST_CALLS + " times");
        }
        long now = System.nanoTime();
        if (now - lastLook < PERIOD_NANOS) {
            return Optional.empty();
        }
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long guestNow = threads.getThreadCpuTime(guest.getId());
        long hostNow = threads.getCurrentThreadCpuTime();
        if (guestNow == guestCpu) {
            blocked += PERIOD_NANOS;
        } else if (guestCpu >= 0) {
            // Waking from a sleep costs a little, and is no progress.
            blocked += guest.getState() == Thread.State.TIMED_WAITING ? PERIOD_NANOS : 0;
            computing += guestNow - guestCpu + hostNow - hostCpu;
        }
        lastLook = now;
        guestCpu = guestNow;
        hostCpu = hostNow;
        if (computing > limits.computing().toNanos()) {
            return Optional.of("computed for " + limits.computing().toSeconds() + " s");
        }
        return blocked > limits.blocked().toNanos()
                ? Optional.of("waited for " + limits.blocked().toSeconds() + " s")
                : Optional.empty();
    }
}
