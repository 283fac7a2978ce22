package dev.cutaway.internal.network.cors;

import dev.cutaway.internal.network.checks.Refusal;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.web.url.Url;

/** A server did not grant what a cross-origin request needs. */
record CorsRefusal(Url url, String origin, String problem, String fix) implements Refusal {
    @Override
    public String why() {
        return "%s may not use %s: %s"
                .formatted(origin.equals("null") ? "an opaque origin (null)" : origin, url, problem);
    }

    @Override
    public NetError error() {
        return NetError.ERR_FAILED;
    }

    @Override
    public String symptom() {
        return "A request to %s fails with a CORS error".formatted(url);
    }
}
