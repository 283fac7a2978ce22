package dev.cutaway.internal.browser.frame;

import dev.cutaway.internal.protocol.frame.LocalFrameHost;
import java.time.Duration;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** What a renderer has reported about a running document. */
public final class DocumentActivity {
    /** Chromium's {@code kActivationLifespan}. */
    private static final Duration TRANSIENT_ACTIVATION = Duration.ofSeconds(5);

    private final Set<LocalFrameHost.ExitHandler> handlers = EnumSet.noneOf(LocalFrameHost.ExitHandler.class);
    private final Set<String> cacheBlockers = new LinkedHashSet<>();
    private boolean sticky;
    private Duration activeUntil = Duration.ZERO;
    private boolean parsing;
    private boolean loading;

    public boolean has(LocalFrameHost.ExitHandler handler) {
        return handlers.contains(handler);
    }

    public void setHandler(LocalFrameHost.ExitHandler handler, boolean present) {
        set(handlers, handler, present);
    }

    public Optional<String> cacheBlocker() {
        return cacheBlockers.stream().findFirst();
    }

    public void setCacheBlocker(String feature, boolean present) {
        set(cacheBlockers, feature, present);
    }

    public boolean hasStickyActivation() {
        return sticky;
    }

    public boolean hasTransientActivation(Duration now) {
        return now.compareTo(activeUntil) < 0;
    }

    public void activate(Duration now) {
        sticky = true;
        activeUntil = now.plus(TRANSIENT_ACTIVATION);
    }

    public void inheritStickyActivation() {
        sticky = true;
    }

    public void consumeActivation() {
        activeUntil = Duration.ZERO;
    }

    /** From the commit to {@code DOMContentLoaded}. */
    public boolean isParsing() {
        return parsing;
    }

    /** From the commit to the end of the load event. */
    public boolean isLoading() {
        return loading;
    }

    public void didStartLoading() {
        parsing = true;
        loading = true;
    }

    public void didFinishParsing() {
        parsing = false;
    }

    public void didStopLoading() {
        parsing = false;
        loading = false;
    }

    private static <T> void set(Set<T> set, T item, boolean present) {
        if (present) {
            set.add(item);
        } else {
            set.remove(item);
        }
    }
}
