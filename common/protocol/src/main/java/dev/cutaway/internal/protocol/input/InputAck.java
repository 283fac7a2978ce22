package dev.cutaway.internal.protocol.input;

import dev.cutaway.internal.protocol.geometry.Point;
import java.util.Optional;

/**
 * A renderer is done with an event.
 *
 * @param unusedScroll the part of a scroll that nothing in the widget could take, which chains to the parent frame
 * @param followUp what a key leaves to another widget
 */
public record InputAck(Point unusedScroll, Optional<KeyFollowUp> followUp) {
    public static final InputAck CONSUMED = ofWheel(Point.ZERO);

    public static InputAck ofWheel(Point unusedScroll) {
        return new InputAck(unusedScroll, Optional.empty());
    }
}
