package dev.cutaway.internal.gpu.raster;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Transform;
import dev.cutaway.internal.protocol.gpu.DrawQuad;
import dev.cutaway.internal.protocol.gpu.FrameSinkId;

/** A quad of some renderer's frame, with all that its embedders do to it. {@code clip} is on the screen. */
public record PlacedQuad(FrameSinkId sink, DrawQuad quad, Transform toScreen, Rect clip, double opacity) {}
