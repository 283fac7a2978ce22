package dev.cutaway.internal.protocol.network;

import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.List;

/**
 * Where the plays of one command keep what real servers answered, so that only one play reaches each server.
 *
 * @param folder an absolute path
 * @param firstPlay whether this play reaches every server that it may
 * @param newServers the servers that a later play reaches all the same, because it is the first to name them
 */
public record Tape(String folder, boolean firstPlay, List<Origin> newServers) {
    /** The kind of the warning about a request for which the tape has no answer. */
    public static final String UNANSWERED = "not-replayed";

    /** Whether a request is sent and its answer kept. Otherwise it is answered from the tape, or not at all. */
    public boolean records(Url url) {
        return firstPlay || newServers.contains(url.origin());
    }
}
