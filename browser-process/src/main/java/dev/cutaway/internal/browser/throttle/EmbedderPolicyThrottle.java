package dev.cutaway.internal.browser.throttle;

import dev.cutaway.internal.browser.frame.CommittedDocument;
import dev.cutaway.internal.protocol.findings.Blocked;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.policy.EmbedderPolicy;
import dev.cutaway.internal.web.policy.ResourcePolicy;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** https://html.spec.whatwg.org/multipage/browsers.html#check-a-navigation-response's-adherence-to-its-embedder-policy */
final class EmbedderPolicyThrottle implements NavigationThrottle {
    @Override
    public Optional<NavigationVerdict> willProcessResponse(Hop hop, ResponseHead response) {
        Optional<CommittedDocument> embedder = hop.parent()
                .filter(parent ->
                        parent.policies().embedder().isolates() && hop.url().isHttp());
        if (embedder.isEmpty()) {
            return Optional.empty();
        }
        CommittedDocument parent = embedder.get();
        List<String> missing = new ArrayList<>();
        if (!EmbedderPolicy.from(response.headers(), hop.url()).isolates()) {
            missing.add("Cross-Origin-Embedder-Policy: require-corp");
        }
        if (!ResourcePolicy.from(response.headers())
                .orElse(ResourcePolicy.SAME_ORIGIN)
                .allows(parent.origin(), hop.url())) {
            missing.add("Cross-Origin-Resource-Policy: cross-origin");
        }
        if (missing.isEmpty()) {
            return Optional.empty();
        }
        Reason reason =
                new NotOptedIn(hop.url(), parent.url(), parent.policies().embedder(), missing);
        return Optional.of(new NavigationVerdict.ErrorPage(NetError.ERR_BLOCKED_BY_RESPONSE, reason));
    }

    record NotOptedIn(Url url, Url embedder, EmbedderPolicy policy, List<String> missing) implements Blocked {
        @Override
        public String why() {
            return "%s has Cross-Origin-Embedder-Policy: %s, and its frame %s lacks %s"
                    .formatted(embedder, policy, url, String.join(" and ", missing));
        }

        @Override
        public String symptom() {
            return "The frame for " + url + " shows an error page, and still fires load.";
        }

        @Override
        public String fix() {
            return "Have %s send %s, or embed it in a page without Cross-Origin-Embedder-Policy."
                    .formatted(url, String.join(" and ", missing));
        }
    }
}
