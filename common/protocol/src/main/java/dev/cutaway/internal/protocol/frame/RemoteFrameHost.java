package dev.cutaway.internal.protocol.frame;

import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.messaging.TransferableMessage;
import dev.cutaway.internal.protocol.navigation.NavigationIntent;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.ipc.IpcInterface;
import java.util.Optional;

/** Renderer to browser: what one document does to frames whose documents are elsewhere. */
@IpcInterface
public interface RemoteFrameHost {
    /** The renderer has checked that it may navigate the target. The browser runs {@code beforeunload}. */
    void openUrl(FrameId target, NavigationIntent intent);

    /**
     * The browser traces the decision if it drops the message.
     *
     * @param sourceOrigin checked against the sender's process lock
     * @param targetOrigin empty for {@code "*"}
     */
    void routeMessageEvent(
            FrameId target, Origin sourceOrigin, Optional<Origin> targetOrigin, TransferableMessage message);

    /**
     * {@code window.close()} on a main frame, local or not, that the renderer found script-closable. The
     * browser runs {@code beforeunload} in the other frame groups, then detaches the frame.
     */
    void closeWindow(FrameId mainFrame);

    /** {@code window.open} has found this frame by its name, which makes the caller its opener. */
    void didBecomeOpener(FrameId frame);
}
