package dev.cutaway.internal.protocol.network;

import dev.cutaway.ipc.IpcInterface;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Renderer to network service: the body of one response that has passed every check, to be read in any order. The
 * network service keeps it until this pipe is closed, as Chromium's disk cache does for a media element.
 */
@IpcInterface
public interface SeekableBody {
    /** The most that one call may ask for. */
    int MOST_BYTES = 48 << 20;

    /** Replies with the bytes of each range, or with nothing if the file behind them has changed or gone. */
    CompletableFuture<Optional<List<byte[]>>> read(List<ByteRange> ranges);
}
