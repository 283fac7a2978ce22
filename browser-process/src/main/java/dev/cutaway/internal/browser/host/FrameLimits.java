package dev.cutaway.internal.browser.host;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.PageRates;
import dev.cutaway.internal.protocol.limits.Rate;
import dev.cutaway.internal.trace.Tracer;
import java.util.Optional;

/** Ends a page that makes frames without end: side by side, inside each other, or one after another. */
public final class FrameLimits {
    /** Blink's {@code Page::MaxNumberOfFrames}. */
    private static final int MAX_FRAMES = 1000;

    /** Chromium has no such limit, and Firefox stops at 10. */
    private static final int MAX_DEPTH = 100;

    private static final int MAX_CREATED = 2 * MAX_FRAMES;

    private final Tracer tracer;
    private final PageRates rates;

    public FrameLimits(Tracer tracer, PageRates rates) {
        this.tracer = tracer;
        this.rates = rates;
    }

    /** Whether the document may have another frame. If not, a warning says why. */
    boolean admitChild(RenderFrameHost parent) {
        Optional<String> limit = limitMet(parent);
        limit.ifPresent(text -> tracer.warning(
                "limit",
                "%s: %s; further iframes stay empty".formatted(parent.top().url(), text)));
        return limit.isEmpty();
    }

    private Optional<String> limitMet(RenderFrameHost parent) {
        if (parent.top().framesBelow() >= MAX_FRAMES) {
            return Optional.of("a page may have " + MAX_FRAMES + " frames");
        } else if (parent.frame().ancestors().size() >= MAX_DEPTH) {
            return Optional.of("frames may nest " + MAX_DEPTH + " deep");
        } else if (!rates.admits(parent.frame().tree(), MAX_CREATED)) {
            return Optional.of("a tab may make %d frames %s".formatted(MAX_CREATED, Rate.period()));
        }
        return Optional.empty();
    }
}
