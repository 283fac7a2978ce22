package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.frame.ActivationUpdate;
import dev.cutaway.internal.protocol.frame.FrameEndpoints;
import dev.cutaway.internal.protocol.frame.FrameGroup;
import dev.cutaway.internal.protocol.frame.FrameOutline;
import dev.cutaway.internal.protocol.frame.FrameState;
import dev.cutaway.internal.protocol.frame.NewFrame;
import dev.cutaway.internal.protocol.frame.PageLifecycle;
import dev.cutaway.internal.protocol.frame.PageState;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.renderer.core.scope.Agent;
import dev.cutaway.ipc.PendingReceiver;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Applies the browser's changes to one browsing context group. A frame that a script has removed meanwhile is no error. */
public final class FrameGroupService implements FrameGroup {
    private final BrowsingContextGroup group;

    private FrameGroupService(BrowsingContextGroup group) {
        this.group = group;
    }

    public static void bind(Agent agent, PendingReceiver<FrameGroup> receiver, WindowHooks hooks) {
        BrowsingContextGroup group = new BrowsingContextGroup(agent, hooks);
        receiver.bind(agent.sequence(), new FrameGroupService(group))
                .onDisconnect(reason -> group.mainFrames().forEach(Unloading::discard));
    }

    @Override
    public void createRemoteFrame(FrameState state) {
        if (group.find(state.id()).isEmpty()
                && (state.parent().isEmpty()
                        || state.parent().flatMap(group::find).isPresent())) {
            group.add(state);
        }
    }

    @Override
    public void createMainFrame(NewFrame frame) {
        group.showInitialDocument(group.add(frame.state()), frame);
    }

    @Override
    public void createProvisionalFrame(FrameId frame, FrameEndpoints endpoints) {
        RenderFrame unused = new RenderFrame(group, frame, endpoints);
    }

    @Override
    public CompletableFuture<Void> unloadFrame(FrameState replacement) {
        group.find(replacement.id()).ifPresent(Unloading::unloadDocument);
        resetRemoteFrame(replacement);
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void resetRemoteFrame(FrameState replacement) {
        group.find(replacement.id()).ifPresent(frame -> {
            Unloading.discardDocument(frame);
            frame.becomeRemote(replacement);
        });
    }

    @Override
    public CompletableFuture<Void> detachFrame(FrameId frame) {
        group.find(frame).ifPresent(found -> {
            if (found.isMain() && found.page().isClosing() && found.window().isPresent()) {
                Unloading.removeClosedByScript(found);
            } else {
                Unloading.remove(found);
            }
        });
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void didClosePage(FrameId mainFrame) {
        group.find(mainFrame).ifPresent(Unloading::outliveTab);
    }

    @Override
    public void updateFrame(FrameState state) {
        group.find(state.id()).ifPresent(frame -> {
            frame.setName(state.name());
            frame.setOpener(state.opener());
        });
    }

    @Override
    public void updatePage(FrameId mainFrame, PageState state) {
        group.find(mainFrame).ifPresent(frame -> {
            frame.page().update(state, frame.group().agent().sequence().clock().elapsed());
            frame.localWindows().forEach(window -> window.lifecycle().updateVisibility());
        });
    }

    @Override
    public void setPageLifecycleState(FrameId mainFrame, PageLifecycle state) {
        List<DocumentLifecycle> documents = group.find(mainFrame).stream()
                .flatMap(frame -> frame.localWindows().stream())
                .map(Window::lifecycle)
                .toList();
        switch (state) {
            case HIDDEN_FOR_CACHE -> documents.forEach(document -> document.hide(true));
            case HIDDEN_FOR_UNLOAD -> documents.forEach(document -> document.hide(false));
            case FROZEN -> {
                documents.forEach(document -> document.hide(true));
                documents.forEach(DocumentLifecycle::freeze);
            }
            case RESTORED -> {
                documents.forEach(DocumentLifecycle::resume);
                documents.forEach(DocumentLifecycle::showAgain);
            }
        }
    }

    @Override
    public CompletableFuture<List<FrameOutline>> outlineFrames(FrameId mainFrame) {
        return CompletableFuture.completedFuture(group.find(mainFrame).stream()
                .flatMap(Frame::subtree)
                .map(frame -> new FrameOutline(
                        frame.id(),
                        frame.parent().map(Frame::id),
                        frame.window().isPresent()))
                .toList());
    }

    @Override
    public void updateUserActivation(FrameId frame, ActivationUpdate update) {
        group.find(frame).ifPresent(found -> ActivationState.apply(found, update));
    }
}
