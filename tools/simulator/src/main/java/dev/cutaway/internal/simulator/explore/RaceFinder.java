package dev.cutaway.internal.simulator.explore;

import dev.cutaway.internal.simulator.explore.Schedule.Moment;
import dev.cutaway.internal.simulator.report.Observations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the order that made two outcomes differ.
 *
 * <p>Any two schedules differ in hundreds of harmless orders. So a pair counts only if one process saw it one way round in
 * all sampled runs of this outcome, and the other way round in all of the other. The search starts at the first visible
 * difference, and follows its causes back.
 */
final class RaceFinder {
    private final List<Schedule> these;
    private final List<Schedule> others;
    private final Schedule run;
    private final List<Moment> all;

    private record Pair(Moment first, Moment second) {
        long distance() {
            return second.position() - first.position();
        }
    }

    private RaceFinder(List<Schedule> these, List<Schedule> others) {
        this.these = these;
        this.others = others;
        this.run = these.get(0);
        this.all = run.moments();
    }

    /** The race in the first of these schedules. If no one order explains all samples, it is the one between the two first. */
    static Optional<Race> between(List<Schedule> these, List<Schedule> others) {
        return new RaceFinder(these, others)
                .find()
                .or(() -> new RaceFinder(these.subList(0, 1), others.subList(0, 1)).find());
    }

    private Optional<Race> find() {
        List<Moment> console = all.stream()
                .filter(moment -> moment.event().kind().equals("console"))
                .toList();
        List<Moment> visible = all.stream().filter(RaceFinder::isVisible).toList();
        return swaps(console, console)
                .findFirst()
                .or(this::swapBehindALoneEvent)
                .or(() -> new RaceFinder(/* these= */ others, /* others= */ these)
                        .swapBehindALoneEvent()
                        .flatMap(this::mirror))
                .or(() -> swaps(visible, visible).findFirst())
                .or(() -> swaps(all, all).findFirst())
                .map(this::earliestCause)
                .map(pair -> new Race(side(pair.first()), side(pair.second())));
    }

    /** For a visible event that the other outcome lacks: the last of its causes that changed places, and its nearest rival. */
    private Optional<Pair> swapBehindALoneEvent() {
        List<String> unmatched = new ArrayList<>(others.get(0).moments().stream()
                .filter(RaceFinder::isVisible)
                .map(Moment::description)
                .toList());
        for (Moment moment : all) {
            if (isVisible(moment) && !unmatched.remove(moment.description())) {
                return run.ancestry(moment).stream()
                        .map(List::of)
                        .flatMap(cause -> Stream.concat(swaps(cause, all), swaps(all, cause))
                                .min(Comparator.comparingLong(Pair::distance))
                                .stream())
                        .findFirst();
            }
        }
        return Optional.empty();
    }

    /** Goes back while the two chains of causes pass through one process, and were swapped there too. */
    private Pair earliestCause(Pair pair) {
        List<Moment> firsts = run.ancestry(pair.first());
        List<Moment> seconds = run.ancestry(pair.second());
        int back = 1;
        while (back < Math.min(firsts.size(), seconds.size()) && isSwapped(firsts.get(back), seconds.get(back))) {
            back++;
        }
        return new Pair(firsts.get(back - 1), seconds.get(back - 1));
    }

    private Stream<Pair> swaps(List<Moment> firsts, List<Moment> seconds) {
        return firsts.stream()
                .flatMap(first -> seconds.stream()
                        .filter(second -> isSwapped(first, second))
                        .map(second -> new Pair(first, second)));
    }

    private boolean isSwapped(Moment first, Moment second) {
        return first.position() < second.position()
                && first.place().equals(second.place())
                && others.stream().allMatch(other -> other.hasInOrder(second, first))
                && these.stream().allMatch(alike -> alike.hasInOrder(first, second));
    }

    private Optional<Pair> mirror(Pair pair) {
        return run.counterpartOf(pair.second())
                .flatMap(first -> run.counterpartOf(pair.first()).map(second -> new Pair(first, second)));
    }

    private static boolean isVisible(Moment moment) {
        return Observations.isActivity(moment.event().kind());
    }

    private static Race.Side side(Moment moment) {
        return new Race.Side(moment.event().id(), moment.description());
    }
}
