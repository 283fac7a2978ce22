package dev.cutaway.internal.protocol.input;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.ids.FrameId;

/**
 * What a key leaves for a frame in another process to do. It is always an answer to the browser, which knows the key,
 * so a renderer cannot make up a scroll or a press of Tab.
 */
public sealed interface KeyFollowUp {
    /** Nothing in the widget can scroll that way. */
    record ScrollParent() implements KeyFollowUp {}

    /** Tab has passed the widget's last stop. */
    record FocusParent() implements KeyFollowUp {}

    /** Tab has reached an iframe. */
    record FocusChild(FrameId child) implements KeyFollowUp {}

    /** Tab has stopped at this point of the widget, which the frames around it should show. */
    record Reveal(Point point) implements KeyFollowUp {}
}
