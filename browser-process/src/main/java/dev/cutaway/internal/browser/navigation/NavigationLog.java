package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.trace.Tracer;

/** Gives each navigation its number in the trace. */
public final class NavigationLog {
    private final Tracer tracer;
    private int navigations;

    public NavigationLog(Tracer tracer) {
        this.tracer = tracer;
    }

    public NavigationEvents open(FrameTreeNode frame) {
        return new NavigationEvents(tracer, frame, ++navigations);
    }
}
