package dev.cutaway.internal.browser.identity;

import dev.cutaway.internal.browser.frame.FrameObserver;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.navigation.Navigator;
import dev.cutaway.internal.browser.tab.Tabs;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.Sequence;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The windows in which a provider lets the user sign in, or asks for more before it gives a token. */
public final class ProviderWindows implements FrameObserver {
    /** How a window ends. */
    sealed interface Outcome {
        record ClosedByUser() implements Outcome {}

        record ClosedByProvider() implements Outcome {}

        @SuppressWarnings("ArrayRecordComponent")
        record Resolved(byte[] token, Optional<String> accountId) implements Outcome {}
    }

    private record Window(FrameTree site, Origin provider, boolean takesToken, Consumer<Outcome> done) {}

    private final Sequence sequence;
    private final FrameRegistry frames;
    private final Tabs tabs;
    private final Navigator navigator;
    private final Map<FrameTree, Window> open = new HashMap<>();

    public ProviderWindows(Sequence sequence, FrameRegistry frames, Tabs tabs, Navigator navigator) {
        this.sequence = sequence;
        this.frames = frames;
        this.tabs = tabs;
        this.navigator = navigator;
    }

    /** The window has no opener. Returns what closes it without an outcome. */
    Runnable open(RenderFrameHost site, Url url, boolean takesToken, Consumer<Outcome> done) {
        FrameTree tab = tabs.openFor(url, site.userContext());
        open.put(tab, new Window(site.frame().tree(), url.origin(), takesToken, done));
        navigator.navigateTyped(tab, url);
        return () -> close(tab);
    }

    /** Returns whether the caller is a provider's own page in a window that waits for this. */
    boolean end(RenderFrameHost caller, Outcome outcome) {
        FrameTree tab = caller.frame().tree();
        Window window = open.get(tab);
        if (window == null
                || !caller.isActive()
                || !caller.origin().isSameOrigin(window.provider)
                || !caller.top().origin().isSameOrigin(window.provider)
                || (outcome instanceof Outcome.Resolved && !window.takesToken)) {
            return false;
        }
        close(tab);
        sequence.post(() -> window.done.accept(outcome));
        return true;
    }

    /** In a task of its own, since a tab may be in the middle of a change. */
    private void close(FrameTree tab) {
        Window window = open.remove(tab);
        if (window != null) {
            sequence.post(() -> {
                if (!window.site.isClosed()) {
                    frames.activate(window.site);
                }
                if (!tab.isClosed()) {
                    tabs.close(tab);
                }
            });
        }
    }

    @Override
    public void frameRemoved(FrameTreeNode frame) {
        Window window = frame.isMainFrame() ? open.remove(frame.tree()) : null;
        if (window != null) {
            sequence.post(() -> window.done.accept(new Outcome.ClosedByUser()));
        }
    }
}
