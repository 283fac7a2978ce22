package dev.cutaway.internal.protocol.frame;

import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.web.policy.SandboxFlags;
import dev.cutaway.internal.web.url.Origin;
import java.util.Optional;

/**
 * What every process may know about a frame.
 *
 * @param origin of the current document
 * @param sandbox of the current document
 * @param openedByScript whether this is the main frame of a tab that a page opened
 */
public record FrameState(
        FrameId id,
        Optional<FrameId> parent,
        Optional<FrameId> opener,
        String name,
        Origin origin,
        SandboxFlags sandbox,
        boolean stickyActivation,
        boolean openedByScript) {}
