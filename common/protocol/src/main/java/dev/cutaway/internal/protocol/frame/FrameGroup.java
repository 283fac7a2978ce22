package dev.cutaway.internal.protocol.frame;

import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.ipc.IpcInterface;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Browser to renderer: keeps one copy of a browsing context group's frame trees current. */
@IpcInterface
public interface FrameGroup {
    /**
     * Adds a proxy, as its parent's last child or as a main frame. Parents come before children, but an
     * opener may come after the frames that it opened.
     */
    void createRemoteFrame(FrameState state);

    /** Adds a main frame with its initial empty document, for a tab that no page has a handle on. */
    void createMainFrame(NewFrame frame);

    /**
     * Prepares a document's place. It stays out of the tree until it commits, and is dropped if its
     * endpoints close first. A proxy or local frame with this id is there by the time of the commit.
     */
    void createProvisionalFrame(FrameId frame, FrameEndpoints endpoints);

    /**
     * The frame has a new document in another process. Local documents at and below it run {@code
     * pagehide} and {@code unload}, its children go, and a proxy takes its place. Replies when done.
     */
    CompletableFuture<Void> unloadFrame(FrameState replacement);

    /** As {@link #unloadFrame}, but no handler runs: there is no local document, or its ancestor has crashed. */
    void resetRemoteFrame(FrameState replacement);

    /**
     * The frame was removed, its tab closed, or it left this browsing context group. Local documents at
     * and below it unload, unless they are frozen, and windows that refer to it see it as closed. An
     * unknown frame is no error.
     */
    CompletableFuture<Void> detachFrame(FrameId frame);

    /** The tab has closed. Comes before {@link #detachFrame}, to the renderers that do not have its main frame. */
    void didClosePage(FrameId mainFrame);

    /** The frame's name or opener has changed. */
    void updateFrame(FrameState state);

    /** Follows the creation of a main frame, and every change. */
    void updatePage(FrameId mainFrame, PageState state);

    /** Moves the page's local documents into or out of the back/forward cache. */
    void setPageLifecycleState(FrameId mainFrame, PageLifecycle state);

    /** Repeats what happened to the user activation of a frame in another frame group. */
    void updateUserActivation(FrameId frame, ActivationUpdate update);

    /** This copy of a tab's frames, which lets the browser check that all renderers agree with it. */
    CompletableFuture<List<FrameOutline>> outlineFrames(FrameId mainFrame);
}
