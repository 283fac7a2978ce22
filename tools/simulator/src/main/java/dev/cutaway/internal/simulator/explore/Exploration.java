package dev.cutaway.internal.simulator.explore;

import dev.cutaway.formats.JsonObject;
import java.util.List;
import java.util.Optional;

/**
 * What a scenario did under many schedules.
 *
 * @param replayed whether the first run could reach real servers, whose answers the others were given
 * @param outcomes the most frequent first
 */
public record Exploration(int runs, boolean replayed, List<Group> outcomes, List<Violation> violations) {
    /**
     * The runs that ended alike.
     *
     * @param seed the lowest seed that replays them
     * @param passed whether every step could be done and every expectation held
     * @param error why a step could not be done
     * @param unanswered see {@link Unanswered}
     * @param difference how they differ from the most frequent outcome, or for that one, from the next
     */
    public record Group(
            long seed,
            int runs,
            boolean passed,
            Optional<String> error,
            List<String> unanswered,
            Optional<Difference> difference) {}

    /**
     * Where two outcomes part.
     *
     * @param step counted from 1
     * @param here what only this outcome shows in that step
     * @param there what only the other shows
     */
    public record Difference(long otherSeed, int step, List<String> here, List<String> there, Optional<Race> race) {}

    /** A rule of Cutaway's own that a schedule broke. */
    public record Violation(long seed, int step, String problem) {}

    /** The form that {@code --json} prints. */
    public JsonObject toJson() {
        return JsonObject.empty()
                .with("runs", runs)
                .with("outcomes", outcomes.stream().map(Exploration::toJson).toList())
                .with(
                        "violations",
                        violations.stream()
                                .map(each -> JsonObject.empty()
                                        .with("seed", each.seed())
                                        .with("step", each.step())
                                        .with("problem", each.problem()))
                                .toList());
    }

    private static JsonObject toJson(Group group) {
        return JsonObject.empty()
                .with("seed", group.seed())
                .with("runs", group.runs())
                .with("passed", group.passed())
                .with("error", group.error())
                .with("unanswered", group.unanswered())
                .with("difference", group.difference().map(Exploration::toJson));
    }

    private static JsonObject toJson(Difference difference) {
        return JsonObject.empty()
                .with("otherSeed", difference.otherSeed())
                .with("step", difference.step())
                .with("here", difference.here())
                .with("there", difference.there())
                .with("race", difference.race().map(race -> List.of(toJson(race.first()), toJson(race.second()))));
    }

    private static JsonObject toJson(Race.Side side) {
        return JsonObject.empty().with("event", side.event()).with("description", side.description());
    }
}
