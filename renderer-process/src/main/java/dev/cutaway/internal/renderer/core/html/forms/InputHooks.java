package dev.cutaway.internal.renderer.core.html.forms;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.renderer.core.events.MouseEvent;
import java.util.Optional;

/** What an input needs of style and layout, which lie above this package. */
public interface InputHooks {
    /** A CSS colour as ARGB. */
    Optional<Integer> parseColor(String text);

    /** Where a click is, from the corner of its target. */
    Point offsetInTarget(MouseEvent click);
}
