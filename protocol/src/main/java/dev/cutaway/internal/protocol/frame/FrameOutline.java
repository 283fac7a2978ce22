package dev.cutaway.internal.protocol.frame;

import dev.cutaway.internal.protocol.ids.FrameId;
import java.util.Optional;

/**
 * A frame's place in one renderer's copy of a tab.
 *
 * @param local whether its document is in that renderer
 */
public record FrameOutline(FrameId id, Optional<FrameId> parent, String name, boolean local) {
    @Override
    public String toString() {
        return "%s \"%s\"%s as a %s"
                .formatted(id, name, parent.map(frame -> " in " + frame).orElse(""), local ? "document" : "proxy");
    }
}
