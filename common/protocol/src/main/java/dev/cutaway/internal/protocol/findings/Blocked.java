package dev.cutaway.internal.protocol.findings;

import dev.cutaway.internal.trace.Finding;

/** Something that a page tried, and that the browser refused. */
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
