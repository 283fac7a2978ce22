package dev.cutaway.internal.renderer.rendering.paint;

import dev.cutaway.internal.protocol.geometry.Rect;
import java.util.List;

/**
 * Content that moves as one.
 *
 * @param space the property node that places it
 * @param contents its paint record, or one foreign item
 */
public record Layer(ElementId element, LayerReason reason, PaintState space, Rect bounds, List<Content> contents) {}
