package dev.cutaway.internal.simulator.explore;

import static java.util.stream.Collectors.joining;

import dev.cutaway.internal.simulator.explore.Exploration.Difference;
import dev.cutaway.internal.simulator.explore.Exploration.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** An exploration, for a person. */
public final class ExplorationText {
    private static final int MOST_SHOWN = 10;

    private ExplorationText() {}

    /** Each line passes through {@code makeSafe}, since pages wrote parts of them. */
    public static String of(Exploration exploration, UnaryOperator<String> makeSafe) {
        List<Group> outcomes = exploration.outcomes();
        List<String> lines = new ArrayList<>();
        lines.add("%s, %s.".formatted(count(exploration.runs(), "schedule"), count(outcomes.size(), "outcome")));
        if (exploration.replayed()) {
            lines.add("Only the first reached a real server. The others were given its answers.");
        }
        for (Group group : outcomes.subList(0, Math.min(outcomes.size(), MOST_SHOWN))) {
            lines.add("");
            lines.add("%s, which --seed %d replays".formatted(count(group.runs(), "run"), group.seed()));
            if (!group.passed()) {
                lines.add("  " + group.error().orElse("An expectation fails."));
            }
            group.unanswered().forEach(request -> lines.add("  " + request));
            group.difference().ifPresent(difference -> describe(difference, lines));
        }
        lines.add("");
        if (outcomes.size() > MOST_SHOWN) {
            lines.add("--json lists the %d rarer outcomes too.".formatted(outcomes.size() - MOST_SHOWN));
        }
        lines.add(
                exploration.violations().isEmpty()
                        ? "No schedule broke an invariant."
                        : "These are faults of Cutaway's own:");
        exploration.violations().stream()
                .limit(MOST_SHOWN)
                .forEach(each ->
                        lines.add("  --seed %d, step %d: %s".formatted(each.seed(), each.step(), each.problem())));
        return lines.stream().map(makeSafe).collect(joining("\n", "", "\n"));
    }

    private static void describe(Difference difference, List<String> lines) {
        lines.add("  Step %d differs from seed %d:".formatted(difference.step(), difference.otherSeed()));
        difference.here().forEach(line -> lines.add("    + " + line));
        difference.there().forEach(line -> lines.add("    - " + line));
        difference.race().ifPresent(race -> {
            lines.add("  Here these two came in this order, and there in the other:");
            lines.add("    1. %s (event %d)"
                    .formatted(race.first().description(), race.first().event()));
            lines.add("    2. %s (event %d)"
                    .formatted(race.second().description(), race.second().event()));
        });
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
