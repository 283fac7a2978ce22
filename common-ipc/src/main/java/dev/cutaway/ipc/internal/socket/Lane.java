package dev.cutaway.ipc.internal.socket;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a packet on a connection is for. Packets of all lanes keep one order. */
enum Lane {
    /** A frame from one node to another. */
    FRAME,
    /** A note between the programs that host the nodes. */
    NOTE,
    /** The mesh's own business. */
    MESH;

    private static final List<Lane> ALL = List.of(values());

    static @Nullable Lane numbered(int number) {
        return number >= 0 && number < ALL.size() ? ALL.get(number) : null;
    }
}
