package dev.cutaway.internal.protocol.privileged;

import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/**
 * A document or a renderer, as the browser knows it. Firefox calls these the managers of actors.
 *
 * @param process the id of the renderer's own place
 * @param document empty for a renderer
 */
public record ActorPlace(
        int id, int process, String processName, long pid, String remoteType, Optional<InFrame> document) {
    /**
     * @param parent the place of the document that holds the frame
     * @param url as it was at the commit, since a renderer may change it afterwards
     */
    public record InFrame(int tab, FrameId frame, Optional<Integer> parent, Url url, Origin origin) {}

    @Override
    public String toString() {
        return document.map(known -> known.url().href()).orElse(processName);
    }
}
