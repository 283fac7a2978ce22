package dev.cutaway.internal.renderer.core.frame.policy;

import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;

/**
 * Chromium does not wait for a window that its own process has closed. Its handlers run only if that process lives on.
 */
public record ClosedByScript(Url document, boolean processLivesOn) implements Reason {
    @Override
    public String why() {
        return processLivesOn
                ? "a script has closed %s, so its pagehide and unload handlers run after its tab has gone, and a browser's DevTools would not show what they print"
                        .formatted(document)
                : "a script has closed %s, and no related window needs its process, so pagehide and unload never fire"
                        .formatted(document);
    }
}
