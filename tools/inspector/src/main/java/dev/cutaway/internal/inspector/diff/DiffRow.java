package dev.cutaway.internal.inspector.diff;

import dev.cutaway.internal.inspector.story.Beat;
import java.util.List;
import java.util.Optional;

/**
 * What each run did at one point.
 *
 * @param same whether both did the same for the same reason
 */
public record DiffRow(Optional<Beat> left, Optional<Beat> right, boolean same) {
    static DiffRow of(Optional<Beat> left, Optional<Beat> right) {
        boolean sameReason = left.flatMap(Beat::reason).equals(right.flatMap(Beat::reason));
        return new DiffRow(left, right, sameReason && sameDeed(left, right));
    }

    boolean sameDeed() {
        return sameDeed(left, right);
    }

    private static boolean sameDeed(Optional<Beat> left, Optional<Beat> right) {
        return left.map(DiffRow::deed).equals(right.map(DiffRow::deed));
    }

    /** The reason's type stands for the verdict where the caption does not give it. */
    static List<Object> deed(Beat beat) {
        boolean captionTellsAll =
                beat.event().name().endsWith("Selection") || beat.event().name().equals("BrowsingInstanceSwap");
        String verdict =
                captionTellsAll ? "" : String.valueOf(beat.event().data().get("reason"));
        return List.of(beat.subject(), beat.event().to(), beat.caption(), verdict);
    }
}
