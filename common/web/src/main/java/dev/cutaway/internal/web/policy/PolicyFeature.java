package dev.cutaway.internal.web.policy;

import dev.cutaway.internal.web.text.Ascii;
import java.util.Arrays;
import java.util.Optional;

/**
 * The <a href="https://w3c.github.io/webappsec-permissions-policy/#features">features that a policy can withhold</a>.
 * Whatever Cutaway simulates of them belongs here. A page that uses any other is told that it is not simulated.
 */
public enum PolicyFeature {
    AUTOPLAY(false, "play sound on an ancestor's user gesture"),
    CROSS_ORIGIN_ISOLATED(false, "share memory"),
    ENCRYPTED_MEDIA(false, "play encrypted media"),
    FULLSCREEN(false, "ask for the full screen"),
    SYNC_XHR(true, "make a synchronous request"),
    UNLOAD(true, "run its unload handlers");

    private final boolean crossesOrigins;
    private final String use;

    PolicyFeature(boolean crossesOrigins, String use) {
        this.crossesOrigins = crossesOrigins;
        this.use = use;
    }

    static Optional<PolicyFeature> named(String name) {
        return Arrays.stream(values())
                .filter(feature -> feature.toString().equals(name))
                .findFirst();
    }

    /** Whether its default allowlist is {@code *}, and not {@code 'self'}. */
    boolean crossesOrigins() {
        return crossesOrigins;
    }

    /** Completes "the document cannot …". */
    public String use() {
        return use;
    }

    @Override
    public String toString() {
        return Ascii.lower(name()).replace('_', '-');
    }
}
