package dev.cutaway.internal.protocol.input;

import dev.cutaway.internal.protocol.geometry.Point;
import java.util.List;

/** Where an element is, or why it is nowhere. */
public sealed interface Location {
    /** In the widget's space. */
    record At(Point point) implements Location {}

    /** {@code candidates} are selectors that would match something. */
    record NoMatch(List<String> candidates) implements Location {}

    record BadSelector() implements Location {}

    record Nowhere(String problem) implements Location {}
}
