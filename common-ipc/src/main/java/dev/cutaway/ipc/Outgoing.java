package dev.cutaway.ipc;

import dev.cutaway.ipc.internal.bindings.Handle;
import java.nio.ByteBuffer;
import java.util.List;

/** A message whose handles are not yet attached, since that takes a pipe to carry them. */
record Outgoing(
        int interfaceId, int methodId, int flags, long request, long cause, ByteBuffer payload, List<Handle> handles) {
    /** Closes the handles of a message that will not be sent or read. */
    static void discard(List<? extends Handle> handles) {
        for (Handle handle : handles) {
            if (handle instanceof PipeEnd end) {
                end.close(DisconnectReason.CLOSED);
            } else if (handle instanceof SharedMemory.Claim claim) {
                claim.region().discard();
            }
        }
    }
}
