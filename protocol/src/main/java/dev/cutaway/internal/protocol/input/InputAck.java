package dev.cutaway.internal.protocol.input;

import dev.cutaway.internal.protocol.geometry.Point;

/**
 * A renderer is done with an event.
 *
 * @param unusedScroll the part of a scroll that nothing in the widget could take, which chains to the parent frame
 */
public record InputAck(Point unusedScroll) {
    public static final InputAck CONSUMED = new InputAck(Point.ZERO);
}
