package dev.cutaway.internal.browser.host;

import dev.cutaway.internal.browser.cache.BackForwardCache;
import dev.cutaway.internal.browser.frame.FrameConnection;
import dev.cutaway.internal.browser.frame.FrameFactory;
import dev.cutaway.internal.browser.frame.FrameObserver;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameSwapper;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.navigation.Downloads;
import dev.cutaway.internal.browser.navigation.HistoryTraversal;
import dev.cutaway.internal.browser.navigation.LoadTracker;
import dev.cutaway.internal.browser.navigation.Navigator;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.tab.Dialogs;
import dev.cutaway.internal.browser.tab.Popups;
import dev.cutaway.internal.browser.tab.Tabs;
import dev.cutaway.ipc.BinderRegistry;

/** Gives every new document its receivers, and, once it has committed, the interfaces that it may ask for. */
public record DocumentHosts(
        Environment environment,
        FrameRegistry registry,
        FrameFactory factory,
        FrameSwapper swapper,
        Navigation navigation,
        BackForwardCache cache,
        Windows windows,
        BinderRegistry<RenderFrameHost> interfaces)
        implements FrameObserver {

    public record Navigation(Navigator navigator, HistoryTraversal traversal, LoadTracker loads, Downloads downloads) {}

    public record Windows(Tabs tabs, Popups popups, Dialogs dialogs) {}

    @Override
    public void hostCreated(RenderFrameHost host) {
        host.connection()
                .serve(new FrameConnection.Hosts(
                        new FrameTreeCalls(host, this),
                        new DocumentNews(host, this),
                        new NavigationCalls(host, registry, navigation),
                        new RemoteFrameCalls(host, this)));
    }

    @Override
    public void documentCreated(RenderFrameHost host) {
        host.connection().serveBroker(interfaces, host);
    }
}
