package dev.cutaway.internal.protocol.input;

/**
 * A renderer is done with a touch.
 *
 * @param cancelled whether a listener called {@code preventDefault()}
 * @param allowed what {@code touch-action} allows under the fingers that came down
 */
public record TouchAck(boolean cancelled, TouchAction allowed) {}
