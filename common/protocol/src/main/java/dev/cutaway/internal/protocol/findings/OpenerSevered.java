package dev.cutaway.internal.protocol.findings;

import dev.cutaway.internal.trace.Finding;

/** Why two windows have no handle on each other. */
public interface OpenerSevered extends Finding {
    @Override
    default String kind() {
        return "opener-severed";
    }

    @Override
    default Level level() {
        return Level.PROBLEM;
    }
}
