package dev.cutaway.internal.simulator.explore;

import dev.cutaway.internal.simulator.explore.Schedule.Moment;
import dev.cutaway.internal.simulator.report.Observations;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Two events whose order set one run apart from another.
 *
 * @param first the earlier event in this run; in the other run it was the later one
 */
public record Race(Side first, Side second) {
    /** An event, with its id in the report of this run. */
    public record Side(long event, String description) {}

    private record Pair(Moment first, Moment second) {}

    /**
     * Two schedules differ in hundreds of harmless orders. So the search starts at the first visible difference, and follows
     * its causes back to the earliest pair that one process saw in the opposite order.
     */
    static Optional<Race> between(Schedule run, Schedule other) {
        List<Moment> visible = run.moments().stream().filter(Race::isVisible).toList();
        return firstSwap(consoleLines(visible), consoleLines(visible), other)
                .or(() -> swapBehindALoneEvent(run, other))
                .or(() -> swapBehindALoneEvent(other, run).flatMap(pair -> mirror(pair, run)))
                .or(() -> firstSwap(visible, visible, other))
                .or(() -> firstSwap(run.moments(), run.moments(), other))
                .map(pair -> earliestCause(pair, run, other))
                .map(pair -> new Race(side(pair.first()), side(pair.second())));
    }

    /** For a visible event that the other run lacks: the last of its causes that changed places with something. */
    private static Optional<Pair> swapBehindALoneEvent(Schedule run, Schedule other) {
        Set<String> inOther = other.moments().stream().map(Moment::description).collect(Collectors.toSet());
        List<Moment> all = run.moments();
        return all.stream()
                .filter(moment -> isVisible(moment) && !inOther.contains(moment.description()))
                .limit(1)
                .flatMap(lone -> run.ancestry(lone).stream())
                .flatMap(cause ->
                        firstSwap(List.of(cause), all, other).or(() -> firstSwap(all, List.of(cause), other)).stream())
                .findFirst();
    }

    /** Goes back while the two chains of causes pass through one process, and were swapped there too. */
    private static Pair earliestCause(Pair pair, Schedule run, Schedule other) {
        List<Moment> firsts = run.ancestry(pair.first());
        List<Moment> seconds = run.ancestry(pair.second());
        Pair earliest = pair;
        for (int back = 1; back < Math.min(firsts.size(), seconds.size()); back++) {
            if (!isSwapped(firsts.get(back), seconds.get(back), other)) {
                break;
            }
            earliest = new Pair(firsts.get(back), seconds.get(back));
        }
        return earliest;
    }

    private static Optional<Pair> firstSwap(List<Moment> firsts, List<Moment> seconds, Schedule other) {
        for (Moment first : firsts) {
            for (Moment second : seconds) {
                if (isSwapped(first, second, other)) {
                    return Optional.of(new Pair(first, second));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isSwapped(Moment first, Moment second, Schedule other) {
        if (first.position() >= second.position() || !first.place().equals(second.place())) {
            return false;
        }
        Optional<Moment> firstThere = other.counterpartOf(first);
        Optional<Moment> secondThere = other.counterpartOf(second);
        return firstThere.isPresent()
                && secondThere.isPresent()
                && firstThere.get().position() > secondThere.get().position();
    }

    private static Optional<Pair> mirror(Pair pair, Schedule run) {
        return run.counterpartOf(pair.second())
                .flatMap(first -> run.counterpartOf(pair.first()).map(second -> new Pair(first, second)));
    }

    private static List<Moment> consoleLines(List<Moment> moments) {
        return moments.stream()
                .filter(moment -> moment.event().kind().equals("console"))
                .toList();
    }

    private static boolean isVisible(Moment moment) {
        return Observations.isActivity(moment.event().kind());
    }

    private static Side side(Moment moment) {
        return new Side(moment.event().id(), moment.description());
    }
}
