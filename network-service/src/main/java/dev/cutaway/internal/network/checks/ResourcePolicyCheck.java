package dev.cutaway.internal.network.checks;

import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.policy.EmbedderPolicy;
import dev.cutaway.internal.web.policy.ResourcePolicy;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** https://fetch.spec.whatwg.org/#cross-origin-resource-policy-check, for a no-cors response. */
public final class ResourcePolicyCheck {
    private ResourcePolicyCheck() {}

    public static Optional<Refusal> check(Url url, Headers response, Origin embedder, EmbedderPolicy embedderPolicy) {
        Optional<ResourcePolicy> policy = ResourcePolicy.from(response);
        if (policy.isPresent()) {
            return policy.get().allows(embedder, url)
                    ? Optional.empty()
                    : Optional.of(new EmbedderNotAllowed(url, policy.get(), embedder));
        }
        return embedderPolicy == EmbedderPolicy.REQUIRE_CORP && !embedder.isSameOrigin(url)
                ? Optional.of(new ResourcePolicyMissing(url, embedder))
                : Optional.empty();
    }

    record EmbedderNotAllowed(Url url, ResourcePolicy policy, Origin embedder) implements Refusal {
        @Override
        public String why() {
            return "%s has Cross-Origin-Resource-Policy: %s, which leaves out %s".formatted(url, policy, embedder);
        }

        @Override
        public NetError error() {
            return NetError.ERR_BLOCKED_BY_RESPONSE;
        }

        @Override
        public String fix() {
            return "Send Cross-Origin-Resource-Policy: cross-origin with it, or load it with CORS.";
        }
    }

    record ResourcePolicyMissing(Url url, Origin embedder) implements Refusal {
        @Override
        public String why() {
            return "the page of %s has Cross-Origin-Embedder-Policy: require-corp, and %s sends no Cross-Origin-Resource-Policy"
                    .formatted(embedder, url);
        }

        @Override
        public NetError error() {
            return NetError.ERR_BLOCKED_BY_RESPONSE;
        }

        @Override
        public String fix() {
            return "Send Cross-Origin-Resource-Policy: cross-origin with it, load it with CORS, or give the page Cross-Origin-Embedder-Policy: credentialless.";
        }
    }
}
