package dev.cutaway.internal.protocol.findings;

import dev.cutaway.internal.web.url.Url;

/** Why a subresource is refused, by the renderer or by the network service. */
public interface BlockedResource extends Blocked {
    Url url();

    @Override
    default String symptom() {
        return url() + " does not load";
    }
}
