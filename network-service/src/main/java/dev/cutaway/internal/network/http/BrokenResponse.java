package dev.cutaway.internal.network.http;

import dev.cutaway.internal.protocol.network.NetError;
import java.io.IOException;

/** A response cannot be had. The message completes "URL fails with ERROR: …". */
final class BrokenResponse extends IOException {
    private static final long serialVersionUID = 1;

    private final NetError error;

    BrokenResponse(NetError error, String detail) {
        super(detail);
        this.error = error;
    }

    NetError error() {
        return error;
    }
}
