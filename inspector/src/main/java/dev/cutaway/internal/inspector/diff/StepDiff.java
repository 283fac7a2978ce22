package dev.cutaway.internal.inspector.diff;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.FrameReport;
import dev.cutaway.formats.StepReport;
import dev.cutaway.internal.inspector.story.Beat;
import dev.cutaway.internal.inspector.story.Depth;
import dev.cutaway.internal.inspector.story.Story;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One step of two runs. A run that had ended before it has no side. */
public record StepDiff(Optional<StepReport> left, Optional<StepReport> right, List<DiffRow> rows) {
    static StepDiff of(Optional<StepReport> left, Optional<StepReport> right) {
        List<Beat> ours = comparable(left);
        List<Beat> theirs = comparable(right);
        List<DiffRow> rows = new ArrayList<>();
        // Beats are paired by what they are about, so that one question's two answers stand side by side.
        for (Alignment.Match match : Alignment.of(topics(ours), topics(theirs))) {
            Optional<Beat> one =
                    match.left() == Alignment.Match.NONE ? Optional.empty() : Optional.of(ours.get(match.left()));
            Optional<Beat> other =
                    match.right() == Alignment.Match.NONE ? Optional.empty() : Optional.of(theirs.get(match.right()));
            DiffRow row = new DiffRow(one, other, one.map(StepDiff::content).equals(other.map(StepDiff::content)));
            if (!row.same() || one.orElseThrow().depth() == Depth.STORY) {
                rows.add(row);
            }
        }
        return new StepDiff(left, right, rows);
    }

    public String title() {
        return Stream.of(left, right)
                .flatMap(Optional::stream)
                .map(Story::title)
                .distinct()
                .collect(Collectors.joining(" | "));
    }

    public boolean same() {
        return rows.stream().allMatch(DiffRow::same)
                && left.map(StepDiff::outcome).equals(right.map(StepDiff::outcome));
    }

    /** The first decision that went another way, since the rest follows from it; or else the first difference. */
    public Optional<DiffRow> parting() {
        List<DiffRow> different = rows.stream().filter(row -> !row.same()).toList();
        return different.stream()
                .filter(DiffRow::isDecision)
                .findFirst()
                .or(() -> different.stream().findFirst());
    }

    private static List<Beat> comparable(Optional<StepReport> step) {
        return step.map(Story::of).orElse(List.of()).stream()
                .filter(beat -> beat.depth() == Depth.STORY || beat.isDecision())
                .toList();
    }

    private static List<String> topics(List<Beat> beats) {
        return beats.stream().map(beat -> beat.event().name()).toList();
    }

    private static List<Object> content(Beat beat) {
        return List.of(
                beat.subject(), beat.event().to(), beat.caption(), beat.event().why());
    }

    private static List<Object> outcome(StepReport step) {
        List<String> console = step.console().stream().map(ConsoleLine::text).toList();
        return List.of(
                step.tabs().stream().map(tab -> shape(tab.frame())).toList(), console, step.requests(), step.error());
    }

    private static List<Object> shape(FrameReport frame) {
        return List.of(
                frame.url(),
                frame.state(),
                frame.process(),
                frame.children().stream().map(StepDiff::shape).toList());
    }
}
