package dev.cutaway.internal.network.fetch;

import dev.cutaway.internal.network.transport.Body;
import dev.cutaway.internal.network.transport.Feed;
import dev.cutaway.internal.protocol.network.BodyLimit;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.Redirect;
import dev.cutaway.internal.protocol.network.ResponseHead;
import java.util.Optional;

/** Hears of a {@link Fetch}: any number of redirects, then a response or a failure. */
public interface FetchListener {
    /** The fetch goes on when {@code follow} is run. */
    void redirected(Redirect redirect, Runnable follow);

    void uploaded(long bytes);

    /** @param rest what follows the body's first bytes; present only if {@link #takesStream} */
    void responded(ResponseHead head, Body body, Optional<Feed> rest);

    void failed(NetError error);

    /** Whether it has taken a response that is not for the requester to see, so that no check of that applies. */
    default boolean diverts(ResponseHead head, Body body) {
        return false;
    }

    BodyLimit bodyLimit();

    boolean takesStream();
}
