package dev.cutaway.internal.network.transport;

import dev.cutaway.internal.protocol.network.ByteRange;
import java.io.IOException;

/** A response's content. A large one lies on disk, so that no process holds more of it than it is working on. */
public interface Body {
    /** The most that is kept in memory of a body that comes from a file or a real server. */
    int MOST_IN_MEMORY = 1 << 20;

    Body EMPTY = of(new byte[0]);

    /** Nobody may change the bytes afterwards. */
    static Body of(byte[] bytes) {
        return new MemoryBody(bytes);
    }

    long length();

    /** The range lies within the body. */
    byte[] read(ByteRange range) throws IOException;

    /** The first bytes, which are enough for sniffing, and always at hand. */
    byte[] leadingBytes();
}
