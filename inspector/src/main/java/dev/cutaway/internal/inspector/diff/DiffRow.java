package dev.cutaway.internal.inspector.diff;

import dev.cutaway.internal.inspector.story.Beat;
import java.util.Optional;

/** What each run did at one point. At least one side is there. */
public record DiffRow(Optional<Beat> left, Optional<Beat> right, boolean same) {
    boolean isDecision() {
        return left.or(() -> right).orElseThrow().isDecision();
    }
}
