package dev.cutaway.internal.browser.host;

import dev.cutaway.internal.browser.frame.FrameFactory;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.history.EntryTree;
import dev.cutaway.internal.browser.navigation.HistoryTraversal;
import dev.cutaway.internal.protocol.frame.FrameHost;
import dev.cutaway.internal.protocol.frame.FrameOwner;
import dev.cutaway.internal.protocol.frame.LocalFrameHost;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.navigation.NavigationIntent;
import dev.cutaway.internal.trace.Finding;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A document adds and removes frames and windows. */
record FrameTreeCalls(RenderFrameHost host, DocumentHosts browser) implements FrameHost {

    @Override
    public CompletableFuture<Optional<ChildFrame>> createChildFrame(
            FrameOwner owner, int index, boolean createdByScript) {
        if (!host.isActive() || !FrameLimits.admitChild(host, browser.environment())) {
            return CompletableFuture.completedFuture(Optional.empty());
        }
        FrameFactory.Created child = browser.factory().createChild(host, owner, index, createdByScript);
        FrameTreeNode frame = child.host().frame();
        Optional<EntryTree> remembered = HistoryTraversal.remembered(frame);
        // The renderer learns of the frame from this reply, so that comes first.
        remembered.ifPresent(tree -> browser.environment()
                .sequence()
                .post(() -> browser.navigation().traversal().restoreChild(frame, tree)));
        return CompletableFuture.completedFuture(Optional.of(new ChildFrame(child.message(), remembered.isPresent())));
    }

    @Override
    public void detachChildFrame(FrameId child) {
        ownChild(child).ifPresent(frame -> {
            frame.current().subtree().stream()
                    .filter(below -> below.isActive() && below.activity().has(LocalFrameHost.ExitHandler.BEFORE_UNLOAD))
                    .forEach(below -> browser.environment()
                            .tracer()
                            .decision(
                                    "BeforeUnload",
                                    new RemovalCannotBeRefused(below.url(), host.url()),
                                    frame.describe()));
            browser.swapper().removeChild(frame);
        });
    }

    @Override
    public void didChangeFrameOwner(FrameId child, FrameOwner owner) {
        ownChild(child).ifPresent(frame -> frame.setOwner(owner));
    }

    @Override
    public CompletableFuture<NewWindow> createNewWindow(WindowRequest request, Optional<NavigationIntent> navigation) {
        boolean allowed = host.isActive()
                && navigation
                        .map(intent -> Initiators.verify(host, intent, browser.registry())
                                .isPresent())
                        .orElse(true);
        return CompletableFuture.completedFuture(
                allowed ? browser.windows().popups().open(host, request, navigation) : new NewWindow.Blocked());
    }

    private Optional<FrameTreeNode> ownChild(FrameId child) {
        return browser.registry().frame(child).filter(frame -> frame.parent().equals(Optional.of(host)));
    }

    record RemovalCannotBeRefused(Url url, Url parent) implements Finding {
        @Override
        public String why() {
            return "%s removed the iframe that holds %s, and removal fires pagehide but never beforeunload"
                    .formatted(parent, url);
        }

        @Override
        public String kind() {
            return "leave-prompt";
        }

        @Override
        public Level level() {
            return Level.PROBLEM;
        }

        @Override
        public String symptom() {
            return url + " was destroyed without its leave prompt.";
        }

        @Override
        public String fix() {
            return "Have the frame report unsaved work by postMessage, and confirm in the parent before removing it.";
        }
    }
}
