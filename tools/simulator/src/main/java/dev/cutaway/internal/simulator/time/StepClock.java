package dev.cutaway.internal.simulator.time;

import dev.cutaway.formats.Event;
import dev.cutaway.internal.simulation.Simulation;
import dev.cutaway.internal.simulator.report.Observations;
import dev.cutaway.internal.trace.TraceEvent;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Moves the clock during one step after another. Its rule for rest is that of docs/scenario-format.md. */
public final class StepClock {
    private static final Duration LONGEST_STEP = Duration.ofSeconds(20);

    /** Simulated time costs nothing, but what pages do in it does. */
    private static final Duration LONGEST_WORK = Duration.ofMinutes(2);

    /** A wait may be meant to play a whole film. */
    private static final Duration LONGEST_WORK_OF_A_WAIT = Duration.ofMinutes(10);

    /** Room for two of the slowest answers that the network service waits for. */
    private static final Duration LONGEST_WAIT_FOR_SERVERS = Duration.ofMinutes(5);

    private static final Duration QUIET = Duration.ofMillis(700);

    private final Simulation simulation;
    private final StepEvents events = new StepEvents(TraceLimits.USUAL);
    private AwaitedAnswers answers = new AwaitedAnswers();
    private Optional<String> abandonedPage = Optional.empty();
    private Duration lastActivity = Duration.ZERO;

    public StepClock(Simulation simulation) {
        this.simulation = simulation;
    }

    /** Runs until nothing is under way and all has been quiet for a while. If that takes too long, it says how long it waited. */
    public Optional<String> comeToRest(BooleanSupplier navigating) {
        Duration deadline = simulation.now().plus(LONGEST_STEP);
        Duration waitedForServers = Duration.ZERO;
        simulation.runUntilIdle();
        collect();
        lastActivity = simulation.now();
        long start = System.nanoTime();
        while (overflow().isEmpty()) {
            boolean loadingPage = navigating.getAsBoolean();
            boolean working = simulation.isWorkUnderWay() || loadingPage;
            Duration rest = lastActivity.plus(QUIET);
            if (!working && simulation.now().compareTo(rest) >= 0) {
                break;
            }
            if (simulation.now().compareTo(deadline) >= 0) {
                return Optional.of(LONGEST_STEP.toSeconds() + " s");
            } else if (System.nanoTime() - start
                    > LONGEST_WORK.plus(waitedForServers).toNanos()) {
                return Optional.of(LONGEST_WORK.toSeconds() + " s of real time");
            }
            Duration before = simulation.now();
            boolean awaitsServer = working && answers.any() && waitedForServers.compareTo(LONGEST_WAIT_FOR_SERVERS) < 0;
            advance(working || rest.compareTo(deadline) > 0 ? deadline : rest);
            if (awaitsServer) {
                Duration waited = simulation.now().minus(before);
                waitedForServers = waitedForServers.plus(waited);
                deadline = deadline.plus(waited);
            }
            answers.takeGivenUp().filter(unused -> loadingPage).ifPresent(url -> abandonedPage = Optional.of(url));
            if (working) {
                lastActivity = simulation.now();
            }
        }
        return Optional.empty();
    }

    /** Why the run can go no further, if its report can hold no more. */
    public Optional<String> overflow() {
        return events.overflow();
    }

    /** Why the step could not be done, if a page's server was slower than Cutaway's patience. */
    public Optional<String> gaveUpOnServer() {
        return abandonedPage.map(
                "Cutaway stopped waiting for %s; the limit is its own, and a browser would wait on"::formatted);
    }

    /** Lets exactly this much time pass, and returns what is left of it if the pages' work takes too long. */
    public Duration elapse(Duration time) {
        return elapse(time, LONGEST_WORK_OF_A_WAIT.plus(simulation.isRealTime() ? time : Duration.ZERO));
    }

    Duration elapse(Duration time, Duration longestWork) {
        Duration end = simulation.now().plus(time);
        long start = System.nanoTime();
        simulation.runUntilIdle();
        while (simulation.now().compareTo(end) < 0 && overflow().isEmpty()) {
            if (System.nanoTime() - start >= longestWork.toNanos()) {
                return end.minus(simulation.now());
            }
            advance(end);
        }
        return Duration.ZERO;
    }

    /** Ends a step, and returns its events. */
    public List<Event> takeEvents() {
        collect();
        answers = new AwaitedAnswers();
        abandonedPage = Optional.empty();
        return events.take();
    }

    /** Leaves out of the report the messages that were sent since the last step ended. */
    public void forgetMessages() {
        for (TraceEvent event : simulation.drainTrace()) {
            if (event.kind().equals("message")) {
                events.drop(event);
            } else {
                events.add(event);
            }
        }
    }

    private void advance(Duration limit) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the run was interrupted");
        }
        simulation.advance(limit);
        collect();
    }

    private void collect() {
        for (TraceEvent event : simulation.drainTrace()) {
            events.add(event);
            answers.observe(event);
            if (Observations.isActivity(event.kind())) {
                lastActivity = simulation.now();
            }
        }
    }
}
