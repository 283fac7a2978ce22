package dev.cutaway.internal.renderer.frame.policy;

import dev.cutaway.internal.trace.Finding;

/** Something that a page tried and was not allowed. */
public interface Blocked extends Finding {
    @Override
    default String kind() {
        return "blocked";
    }

    @Override
    default Level level() {
        return Level.PROBLEM;
    }
}
