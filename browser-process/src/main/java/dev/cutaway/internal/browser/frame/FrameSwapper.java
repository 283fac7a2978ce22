package dev.cutaway.internal.browser.frame;

import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.frame.FrameState;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Changes which document a frame shows, or takes the frame away, and tells every renderer that has a copy. */
public final class FrameSwapper {
    public static final Duration UNLOAD_TIMEOUT = Unloader.TIMEOUT;

    /** What becomes of a page when its tab moves to another browsing context group. */
    public enum OldPage {
        /** It stays whole, in a group that has no other window. */
        CACHE,
        UNLOAD,
        /** It unloads, and the windows that it leaves behind see its own as closed. */
        SEVER
    }

    private final FrameRegistry registry;
    private final Unloader unloader;

    public FrameSwapper(Environment environment, FrameRegistry registry) {
        this.registry = registry;
        this.unloader = new Unloader(environment, registry);
    }

    /** A document has committed. {@code oldPage} counts only if it is in another group than the old one. */
    public void commit(RenderFrameHost next, OldPage oldPage) {
        FrameTreeNode frame = next.frame();
        RenderFrameHost old = frame.current();
        GroupMirror mirror = next.group().mirror();
        boolean sameGroup = old.group().mirror() == mirror;
        List<RenderFrameHost> leaving = sameGroup ? unloader.retire(old) : List.of();
        frame.setCurrent(next);
        registry.setState(next, RenderFrameHost.State.ACTIVE);
        next.group().didDropProxy(frame.id());
        if (frame.isMainFrame()) {
            mirror.setPage(next);
        }
        registry.didCreateDocument(next);
        turnIntoProxy(mirror, mirror.stateOf(next), leaving, group -> group != next.group());
        // A renderer unloads its own part of the old document as it commits.
        Unloader.in(next.group(), leaving).forEach(registry::destroy);
        if (sameGroup) {
            destroyIfCrashed(old);
        } else {
            leaveGroup(old, oldPage);
        }
    }

    /**
     * Comes before the commit of a tab's document in another group.
     *
     * @param name what the new document was told. The old page may have renamed its window since, but that window stays behind.
     */
    public void willChangeGroup(FrameTreeNode mainFrame, String name) {
        mainFrame.setName(name);
    }

    /** Cuts a tab off from its opener, and from the tabs that it has opened. */
    public void severOpeners(FrameTreeNode mainFrame) {
        mainFrame.setOpener(null);
        for (FrameTree tab : registry.tabs()) {
            if (tab.root().opener().map(FrameTreeNode::tree).equals(Optional.of(mainFrame.tree()))) {
                tab.root().changeOpener(null);
            }
        }
    }

    /** A cached page becomes the tab's again. */
    public void restore(RenderFrameHost page, OldPage oldPage) {
        RenderFrameHost old = page.frame().current();
        page.frame().setCurrent(page);
        page.liveSubtree().forEach(host -> registry.setState(host, RenderFrameHost.State.ACTIVE));
        leaveGroup(old, oldPage);
    }

    /** Throws a cached page away. Being frozen, it runs no handlers. */
    public void discard(RenderFrameHost page) {
        GroupMirror mirror = page.group().mirror();
        List<RenderFrameHost> hosts = unloader.retire(page);
        detach(mirror, page.frame(), List.of(), group -> true);
        hosts.forEach(registry::destroy);
    }

    /** An iframe element was removed. Its own renderer has done its part already. */
    public void removeChild(FrameTreeNode child) {
        RenderFrameHost parent = child.parent().orElseThrow();
        RenderFrameHost document = child.current();
        List<RenderFrameHost> leaving = unloader.retire(document);
        parent.removeChild(child);
        registry.remove(child);
        if (child.wasCreatedByScript()) {
            child.tree().history().forget(child.historyPath());
        }
        parent.group().didDropProxy(child.id());
        detach(parent.group().mirror(), child, leaving, group -> group != parent.group());
        Unloader.in(parent.group(), leaving).forEach(registry::destroy);
        destroyIfCrashed(document);
    }

    public void closeTab(FrameTree tab) {
        FrameTreeNode root = tab.root();
        RenderFrameHost page = root.current();
        List<RenderFrameHost> leaving = unloader.retire(page);
        registry.remove(root);
        leaving.stream()
                .filter(host -> host.state() == RenderFrameHost.State.UNLOADING)
                .map(RenderFrameHost::group)
                .filter(group -> group != page.group())
                .distinct()
                .forEach(group -> group.renderer().didClosePage(root.id()));
        registry.leaveGroups(root, mirror -> detach(mirror, root, leaving, group -> true));
        destroyIfCrashed(page);
    }

    /** The document's process has died. The frame keeps its place; what was below it goes, and runs no handlers. */
    public void crash(RenderFrameHost host) {
        registry.setState(host, RenderFrameHost.State.CRASHED);
        List<RenderFrameHost> leaving = unloader.retire(host);
        GroupMirror mirror = host.group().mirror();
        turnIntoProxy(
                mirror,
                mirror.stateOf(host),
                List.of(),
                group -> group.process().isRunning() && !group.isReplacing(host.frame()));
        leaving.subList(1, leaving.size()).forEach(registry::destroy);
        host.connection().close();
        host.group().remove(host);
    }

    private void leaveGroup(RenderFrameHost old, OldPage oldPage) {
        if (oldPage == OldPage.CACHE) {
            old.liveSubtree().forEach(host -> registry.setState(host, RenderFrameHost.State.CACHED));
            return;
        }
        GroupMirror mirror = old.group().mirror();
        List<RenderFrameHost> leaving = unloader.retire(old);
        if (oldPage == OldPage.SEVER || mirror.otherWindows(old.frame().tree()).isEmpty()) {
            detach(mirror, old.frame(), leaving, group -> true);
        } else {
            turnIntoProxy(mirror, mirror.vacate(old), leaving, group -> true);
        }
        destroyIfCrashed(old);
    }

    private void turnIntoProxy(
            GroupMirror mirror, FrameState state, List<RenderFrameHost> leaving, Predicate<FrameGroupHost> where) {
        for (FrameGroupHost group : mirror.groups().stream().filter(where).toList()) {
            List<RenderFrameHost> local = Unloader.in(group, leaving);
            group.didCreateProxy(state.id());
            if (local.isEmpty()) {
                group.renderer().resetRemoteFrame(state);
            } else {
                unloader.await(local, group.renderer().unloadFrame(state));
            }
        }
    }

    private void detach(
            GroupMirror mirror, FrameTreeNode frame, List<RenderFrameHost> leaving, Predicate<FrameGroupHost> where) {
        mirror.forget(frame);
        for (FrameGroupHost group : mirror.groups().stream().filter(where).toList()) {
            group.didDropProxy(frame.id());
            unloader.await(Unloader.in(group, leaving), group.renderer().detachFrame(frame.id()));
        }
    }

    private void destroyIfCrashed(RenderFrameHost host) {
        if (host.isCrashed()) {
            registry.destroy(host);
        }
    }
}
