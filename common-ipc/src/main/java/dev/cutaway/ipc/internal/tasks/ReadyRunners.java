package dev.cutaway.ipc.internal.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The runners that have something to do, and the choice of which goes next. */
final class ReadyRunners {
    private static final int WEIGHT_BITS = 8;

    private final List<SimulatedRunner> runners = new ArrayList<>();
    private final @Nullable SplittableRandom random;
    private boolean seedSuspended;

    /** Without a seed, the oldest task goes first. */
    ReadyRunners(OptionalLong seed) {
        random = seed.isPresent() ? new SplittableRandom(seed.getAsLong()) : null;
    }

    void suspendSeed(boolean suspended) {
        seedSuspended = suspended;
    }

    boolean isEmpty() {
        return runners.isEmpty();
    }

    /** Lists or unlists a runner whose state has changed. */
    void update(SimulatedRunner runner) {
        boolean listed = runner.weight > 0;
        if (runner.isReady() == listed) {
            return;
        }
        if (listed) {
            runners.remove(runner);
            runner.weight = 0;
        } else {
            runners.add(runner);
            // Even odds would hardly ever let one process fall far behind, and that is where races hide.
            runner.weight = random == null || seedSuspended ? 1 : 1 << random.nextInt(WEIGHT_BITS);
        }
    }

    SimulatedRunner choose() {
        return random == null || seedSuspended ? oldest() : drawn(random);
    }

    private SimulatedRunner oldest() {
        SimulatedRunner oldest = runners.get(0);
        for (int i = 1; i < runners.size(); i++) {
            if (runners.get(i).nextOrder() < oldest.nextOrder()) {
                oldest = runners.get(i);
            }
        }
        return oldest;
    }

    private SimulatedRunner drawn(SplittableRandom random) {
        int total = 0;
        for (SimulatedRunner runner : runners) {
            total += runner.weight;
        }
        int ticket = random.nextInt(total);
        int index = 0;
        while (ticket >= runners.get(index).weight) {
            ticket -= runners.get(index++).weight;
        }
        return runners.get(index);
    }
}
