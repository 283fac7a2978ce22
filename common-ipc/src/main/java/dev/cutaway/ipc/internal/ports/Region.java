package dev.cutaway.ipc.internal.ports;

import java.nio.ByteBuffer;

/** One holder's claim on a piece of shared memory. */
public interface Region extends Attachment {
    /** A view of all the bytes, which is read-only if this claim is. */
    ByteBuffer buffer();

    /** Makes a second claim, which outlives this one. */
    Region duplicate(boolean writable);

    /** Gives this claim to another process, and returns the name by which it can adopt it. */
    String export(String process);

    /** Makes and finds regions. */
    interface Store {
        /** Makes a writable region of zeros. */
        Region allocate(int size);

        /** Takes over what another process exported, or throws if there is no such thing. */
        Region adopt(String name, boolean writable);
    }
}
