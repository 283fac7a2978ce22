package dev.cutaway.internal.browser.frame;

import dev.cutaway.internal.browser.history.NavigationEntry;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.browser.siteisolation.BrowsingInstance;
import dev.cutaway.internal.browser.siteisolation.SiteInstance;
import dev.cutaway.internal.protocol.frame.WindowPlacement;
import dev.cutaway.internal.protocol.ids.FrameHostId;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Knows all tabs, frames and hosts, and tells the trace and the observers of every change to them. */
public final class FrameRegistry {
    private final Environment environment;
    private final List<FrameObserver> observers = new ArrayList<>();
    private final Map<FrameId, FrameTreeNode> frames = new HashMap<>();
    private final List<FrameTree> tabs = new ArrayList<>();
    private final Set<RenderFrameHost> hosts = new LinkedHashSet<>();
    private final Map<BrowsingInstance, GroupMirror> mirrors = new LinkedHashMap<>();
    private int hostCount;
    private int focusedTab;

    public FrameRegistry(Environment environment) {
        this.environment = environment;
    }

    public void observe(FrameObserver observer) {
        observers.add(observer);
    }

    /** The open tabs, oldest first. */
    public List<FrameTree> tabs() {
        return List.copyOf(tabs);
    }

    public Optional<FrameTreeNode> frame(FrameId id) {
        return Optional.ofNullable(frames.get(id));
    }

    /** Every host in any state, oldest first. */
    public List<RenderFrameHost> hosts() {
        return List.copyOf(hosts);
    }

    /** Brings a tab to the front, and hides the one that was there. */
    public void activate(FrameTree tab) {
        if (focusedTab != tab.tab()) {
            focusedTab = tab.tab();
            trace("TabActivated", Data.of("tab", tab.tab()));
        }
        if (!tab.isVisible()) {
            tabs().stream()
                    .filter(other -> other.isVisible() && other.sharesWindowWith(tab))
                    .forEach(other -> setVisible(other, false));
            setVisible(tab, true);
        }
    }

    /** Moves or resizes a tab's window. A hidden tab's renderers learn of it when it is shown. */
    public void place(FrameTree tab, WindowPlacement placement) {
        tab.setPlacement(placement);
        if (tab.isVisible()) {
            tab.root().current().group().mirror().updatePage(tab);
        }
        observers.forEach(observer -> observer.tabPlaced(tab));
    }

    /** The tab that was last brought to the front; once that has closed, the oldest visible one. */
    public Optional<FrameTree> frontTab() {
        return tabs().stream().filter(FrameTree::isVisible).min(Comparator.comparing(tab -> tab.tab() != focusedTab));
    }

    /** A place for a document that may come, with its process kept alive meanwhile. */
    public RenderFrameHost createSpeculativeHost(FrameTreeNode frame, SiteInstance instance) {
        RenderFrameHost host = createHost(frame, instance, RenderFrameHost.State.SPECULATIVE);
        host.group()
                .renderer()
                .createProvisionalFrame(frame.id(), host.connection().rendererEnds());
        return host;
    }

    public void setState(RenderFrameHost host, RenderFrameHost.State state) {
        RenderFrameHost.State before = host.state();
        if (before != state) {
            host.setState(state);
            host.group().hostStateChanged(host);
            trace("FrameHostStateChanged", Data.of("host", host, "state", state));
            observers.forEach(observer -> observer.hostStateChanged(host, before));
        }
    }

    /** Ends a host without asking its renderer. A process that is left empty exits. */
    public void destroy(RenderFrameHost host) {
        if (hosts.remove(host)) {
            host.setState(RenderFrameHost.State.DESTROYED);
            trace("FrameHostDestroyed", Data.of("host", host));
            observers.forEach(observer -> observer.hostDestroyed(host));
            host.connection().close();
            host.group().remove(host);
            host.process().remove(host);
            if (host.group().mirror().isFinished()) {
                mirrors.remove(
                        host.siteInstance().browsingInstance(), host.group().mirror());
            }
        }
    }

    RenderFrameHost createHost(FrameTreeNode frame, SiteInstance instance, RenderFrameHost.State state) {
        RenderProcessHost process = instance.process().orElseThrow();
        FrameGroupHost group = mirrors.computeIfAbsent(
                        instance.browsingInstance(), unused -> new GroupMirror(environment))
                .groupIn(process);
        FrameHostId id = new FrameHostId(++hostCount);
        FrameConnection connection = new FrameConnection(environment.sequence(), id);
        RenderFrameHost host = new RenderFrameHost(id, frame, instance, group, connection, state);
        hosts.add(host);
        group.add(host);
        process.add(host);
        trace(
                "FrameHostCreated",
                Data.of("host", id, "frame", frame.id(), "process", process, "siteInstance", instance)
                        .and("site", instance.site())
                        .and("browsingInstance", instance.browsingInstance())
                        .and("state", state));
        observers.forEach(observer -> observer.hostCreated(host));
        return host;
    }

    void didCreateFrame(FrameTreeNode frame) {
        frames.put(frame.id(), frame);
        if (frame.isMainFrame()) {
            tabs.add(frame.tree());
            trace(
                    "TabOpened",
                    Data.of("tab", frame.tree().tab())
                            .and(
                                    "opener",
                                    frame.opener().map(opener -> opener.tree().tab()))
                            .and("context", frame.tree().userContext().label()));
            observers.forEach(observer -> observer.tabOpened(frame.tree()));
        }
        trace(
                "FrameCreated",
                frame.describe()
                        .and(
                                "parent",
                                frame.parent().map(parent -> parent.frame().id()))
                        .and("parentHost", frame.parent())
                        .and("name", frame.name()));
    }

    void didCreateDocument(RenderFrameHost host) {
        didChangeUrl(host);
        observers.forEach(observer -> observer.documentCreated(host));
    }

    /** Records what a host now shows, also after a same-document navigation. */
    public void didChangeUrl(RenderFrameHost host) {
        trace(
                "DocumentCommitted",
                Data.of("host", host, "frame", host.frame().id(), "url", host.url(), "origin", host.origin())
                        .and("error", host.document().isErrorPage())
                        .and("site", host.siteInstance().site()));
    }

    public void didChangeHistory(FrameTree tab) {
        List<Url> entries =
                tab.history().entries().stream().map(NavigationEntry::url).toList();
        trace(
                "HistoryChanged",
                Data.of("tab", tab.tab(), "index", tab.history().position().index(), "entries", entries));
        observers.forEach(observer -> observer.historyChanged(tab));
    }

    void remove(FrameTreeNode frame) {
        frame.markRemoved();
        frames.remove(frame.id());
        trace("FrameRemoved", Data.of("frame", frame.id()));
        if (frame.isMainFrame()) {
            tabs.remove(frame.tree());
            trace("TabClosed", Data.of("tab", frame.tree().tab()));
        }
        observers.forEach(observer -> observer.frameRemoved(frame));
    }

    /** Takes a closed tab out of the groups that it is in, or has been in. */
    void leaveGroups(FrameTreeNode mainFrame, Consumer<GroupMirror> detach) {
        mirrors.values().stream()
                .filter(mirror -> mirror.knows(mainFrame))
                .toList()
                .forEach(detach);
        mirrors.values().removeIf(GroupMirror::isFinished);
    }

    private void setVisible(FrameTree tab, boolean visible) {
        tab.setVisible(visible);
        tab.root().current().group().mirror().updatePage(tab);
        observers.forEach(observer -> observer.tabVisibilityChanged(tab));
    }

    private void trace(String name, Data data) {
        environment.tracer().event("state", name, data);
    }
}
