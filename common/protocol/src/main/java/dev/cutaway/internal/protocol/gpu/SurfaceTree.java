package dev.cutaway.internal.protocol.gpu;

import dev.cutaway.internal.protocol.ids.FrameId;
import java.util.List;
import java.util.Optional;

/**
 * A frame that draws its own surface, with the nearest ones below it that do.
 *
 * @param process the renderer's name, for overlays
 * @param sink empty until the renderer has connected
 */
public record SurfaceTree(
        FrameId frame, String process, Optional<FrameSinkId> sink, boolean crashed, List<SurfaceTree> children) {}
