package dev.cutaway.internal.network.transport;

import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;

/** No response came. */
public record HttpFailure(Url url, NetError error, String detail) implements HttpResult, Reason {
    @Override
    public String why() {
        return "%s fails with %s: %s".formatted(url, error, detail);
    }
}
