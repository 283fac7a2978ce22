package dev.cutaway.internal.browser.wiring;

import dev.cutaway.internal.browser.display.BrowserWindow;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.navigation.Navigator;
import dev.cutaway.internal.browser.serviceworker.ClientWindows;
import dev.cutaway.internal.browser.tab.Tabs;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.url.Url;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Tabs as service workers see them. The supplied parts are built after the service workers, which they use in turn. */
public record WorkerWindows(
        FrameRegistry frames, Supplier<Tabs> tabs, Supplier<Navigator> navigator, Supplier<BrowserWindow> window)
        implements ClientWindows {
    @Override
    public boolean hasFocus(RenderFrameHost document) {
        FrameTreeNode frame = document.frame();
        return document.isVisible() && window.get().focusedFrame(frame.tree()).isAtOrBelow(frame);
    }

    @Override
    public void navigate(RenderFrameHost document, Url url, Url script, Runnable settled) {
        navigator.get().navigateForWorker(document, url, script, settled);
    }

    @Override
    public void open(StorageKey worker, Url url, Url script, Consumer<RenderFrameHost> settled) {
        FrameTreeNode root = tabs.get().openFor(url, worker.context()).root();
        navigate(root.current(), url, script, () -> settled.accept(root.current()));
    }

    @Override
    public void focus(RenderFrameHost document) {
        frames.activate(document.frame().tree());
    }
}
