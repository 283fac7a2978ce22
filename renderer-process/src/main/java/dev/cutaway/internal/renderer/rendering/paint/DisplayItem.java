package dev.cutaway.internal.renderer.rendering.paint;

import dev.cutaway.internal.protocol.geometry.Rect;

/** One thing to draw, in page coordinates. */
record DisplayItem(PaintState state, Rect bounds, Content content) {}
