package dev.cutaway.internal.protocol.frame;

import dev.cutaway.internal.protocol.ids.FrameId;
import java.util.Optional;

/**
 * A frame's place in one renderer's copy of a tab. Its name is left out: in Chromium too, a name that is set in
 * {@code pagehide} reaches the browser but not the next document.
 *
 * @param local whether its document is in that renderer
 */
public record FrameOutline(FrameId id, Optional<FrameId> parent, boolean local) {
    @Override
    public String toString() {
        return "%s%s as a %s"
                .formatted(id, parent.map(frame -> " in " + frame).orElse(""), local ? "document" : "proxy");
    }
}
