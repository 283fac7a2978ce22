package dev.cutaway.internal.protocol.limits;

import dev.cutaway.internal.trace.Reason;

/** A reason that also earns a {@code limit} warning, since a page meets it only by running away. */
public interface LimitReached extends Reason {}
