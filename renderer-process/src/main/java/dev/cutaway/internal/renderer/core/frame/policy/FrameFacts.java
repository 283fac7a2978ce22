package dev.cutaway.internal.renderer.core.frame.policy;

import dev.cutaway.internal.web.policy.SandboxFlags;
import dev.cutaway.internal.web.url.Origin;
import java.util.Optional;

/** What any process knows of a frame, wherever its document is. */
public interface FrameFacts {
    Optional<? extends FrameFacts> parent();

    Optional<? extends FrameFacts> opener();

    FrameFacts top();

    Origin origin();

    SandboxFlags sandbox();

    /** Whether the user has ever acted in the document. */
    boolean hasBeenActive();

    /** Whether the user has acted just now, and no popup has used that up. */
    boolean isActive();

    /** Whether a script of this frame may touch the other's document. */
    boolean canAccess(FrameFacts other);
}
