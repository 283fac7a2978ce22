package dev.cutaway.internal.browser.frame;

import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.protocol.frame.FrameState;
import dev.cutaway.internal.protocol.frame.PageLifecycle;
import dev.cutaway.internal.web.url.Origin;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Keeps one browsing context group's frame trees the same in all its renderers. Each has every frame, as
 * a proxy where the document is elsewhere. Chromium makes some proxies only on first need; Firefox, like
 * this, shares the whole group.
 */
public final class GroupMirror {
    /**
     * How a tab appears in this group.
     *
     * @param page empty for a tab whose document is in another group. Handles on it stay open, but reach nothing.
     */
    private record Presence(Origin origin, Optional<RenderFrameHost> page) {}

    private final Environment environment;
    private final Map<FrameTreeNode, Presence> tabs = new LinkedHashMap<>();
    private final Map<RenderProcessHost, FrameGroupHost> groups = new LinkedHashMap<>();

    GroupMirror(Environment environment) {
        this.environment = environment;
    }

    public List<FrameGroupHost> groups() {
        return List.copyOf(groups.values());
    }

    /** The main documents of the group: shown or cached. */
    public List<RenderFrameHost> pages() {
        return tabs.values().stream().flatMap(tab -> tab.page().stream()).toList();
    }

    /** The numbers of the other tabs whose documents are in this group. */
    public List<Integer> otherWindows(FrameTree tab) {
        return pages().stream()
                .filter(page -> page.frame().current() == page)
                .map(page -> page.frame().tree().tab())
                .filter(number -> number != tab.tab())
                .toList();
    }

    /** What the group's renderers may know of a frame. */
    public FrameState stateOf(RenderFrameHost host) {
        FrameTreeNode frame = host.frame();
        return new FrameState(
                frame.id(),
                frame.parent().map(parent -> parent.frame().id()),
                frame.opener().filter(opener -> knows(opener.tree().root())).map(FrameTreeNode::id),
                frame.name(),
                host.origin(),
                host.document().policies().sandbox(),
                host.activity().hasStickyActivation(),
                frame.isMainFrame() && frame.tree().openedByScript());
    }

    /** Tells all renderers the frame's name and opener. */
    void updateFrame(RenderFrameHost host) {
        FrameState state = stateOf(host);
        groups().forEach(group -> group.renderer().updateFrame(state));
    }

    public void updatePage(FrameTree tab) {
        updatePage(tab, group -> true);
    }

    public void updatePage(FrameTree tab, Predicate<FrameGroupHost> where) {
        groups().stream()
                .filter(where)
                .forEach(group -> group.renderer().updatePage(tab.root().id(), tab.pageState()));
    }

    public void setLifecycle(FrameTreeNode mainFrame, PageLifecycle state) {
        groups().forEach(group -> group.setLifecycle(mainFrame, state));
    }

    /** Gives a tab that is about to enter the group a proxy, whose place its document can take. */
    public void expect(FrameTreeNode mainFrame) {
        if (!tabs.containsKey(mainFrame)) {
            Presence presence = new Presence(mainFrame.current().origin(), Optional.empty());
            tabs.put(mainFrame, presence);
            groups().forEach(group -> copyTab(group, mainFrame, presence));
        }
    }

    boolean isFinished() {
        return tabs.isEmpty() && groups.isEmpty();
    }

    boolean knows(FrameTreeNode mainFrame) {
        return tabs.containsKey(mainFrame);
    }

    void setPage(RenderFrameHost page) {
        tabs.put(page.frame(), new Presence(page.origin(), Optional.of(page)));
    }

    /** Returns the state of the proxy that stays behind. */
    FrameState vacate(RenderFrameHost page) {
        tabs.put(page.frame(), new Presence(page.origin(), Optional.empty()));
        return stateOf(page);
    }

    void forget(FrameTreeNode mainFrame) {
        tabs.remove(mainFrame);
    }

    /** Gives a new frame a proxy wherever its document is not. */
    void announce(RenderFrameHost host) {
        FrameTreeNode frame = host.frame();
        for (FrameGroupHost group : groups()) {
            if (group != host.group() && !group.isReplacing(frame)) {
                createProxy(group, stateOf(host));
                if (frame.isMainFrame()) {
                    group.renderer().updatePage(frame.id(), frame.tree().pageState());
                }
            }
        }
    }

    /** The process's copy of this group, made on first use. */
    FrameGroupHost groupIn(RenderProcessHost process) {
        FrameGroupHost existing = groups.get(process);
        if (existing != null) {
            return existing;
        }
        FrameGroupHost group = new FrameGroupHost(environment, this, process);
        groups.put(process, group);
        tabs.forEach((mainFrame, presence) -> copyTab(group, mainFrame, presence));
        return group;
    }

    void remove(FrameGroupHost group) {
        groups.remove(group.process(), group);
    }

    private void copyTab(FrameGroupHost group, FrameTreeNode mainFrame, Presence presence) {
        if (presence.page().isPresent()) {
            copyTree(group, presence.page().get());
        } else {
            // A renderer that joins later never learns the opener of a tab that is elsewhere, even if it returns.
            createProxy(
                    group,
                    new FrameState(
                            mainFrame.id(),
                            Optional.empty(),
                            Optional.empty(),
                            mainFrame.name(),
                            presence.origin(),
                            mainFrame.sandbox(),
                            false,
                            mainFrame.tree().openedByScript()));
        }
        group.renderer().updatePage(mainFrame.id(), mainFrame.tree().pageState());
    }

    /** In order of creation, which is the order of {@code window.frames}. */
    private void copyTree(FrameGroupHost group, RenderFrameHost host) {
        createProxy(group, stateOf(host));
        host.children().stream()
                .sorted(Comparator.comparingInt(child -> child.id().value()))
                .forEach(child -> copyTree(group, child.current()));
    }

    private static void createProxy(FrameGroupHost group, FrameState state) {
        group.didCreateProxy(state.id());
        group.renderer().createRemoteFrame(state);
    }
}
