package dev.cutaway.internal.renderer.rendering.paint;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.ids.FrameId;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle that takes input.
 *
 * @param child the frame in another process that fills it, if any
 */
public record HitArea(PaintState state, Rect rect, @Nullable FrameId child, InputRules rules) {}
