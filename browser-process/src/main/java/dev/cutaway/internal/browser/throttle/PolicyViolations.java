package dev.cutaway.internal.browser.throttle;

import dev.cutaway.internal.browser.frame.CommittedDocument;
import dev.cutaway.internal.protocol.navigation.DocumentPolicies;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.web.policy.ContentSecurityPolicy;
import dev.cutaway.internal.web.policy.CspDirective;
import dev.cutaway.internal.web.policy.CspViolation;
import dev.cutaway.internal.web.policy.EmbedderViolation;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.List;

/** What a navigation does against a policy, enforced or not. */
public final class PolicyViolations {
    private PolicyViolations() {}

    /** Against the form's {@code form-action}, after a redirect, which no renderer sees. */
    public static List<CspViolation> ofForm(Hop hop) {
        return hop.initiator()
                .filter(unused -> hop.submitsForm() && hop.redirected())
                .map(form -> check(form.policies(), CspDirective.FORM_ACTION, hop))
                .orElse(List.of());
    }

    /** Against the embedder's {@code frame-src}. */
    public static List<CspViolation> ofEmbedder(Hop hop) {
        return hop.parent()
                .map(parent -> check(parent.policies(), hop.embedderDirective(), hop))
                .orElse(List.of());
    }

    /** Against the response's own {@code frame-ancestors}. */
    public static List<CspViolation> ofResponse(Hop hop, ResponseHead response) {
        List<Origin> ancestors =
                hop.ancestors().stream().map(CommittedDocument::origin).toList();
        return ContentSecurityPolicy.from(response.headers(), hop.url())
                .checkFrameAncestors(hop.url(), ancestors)
                .violations();
    }

    /** Against the embedder's {@code Cross-Origin-Embedder-Policy}, by a response or a redirect. */
    public static List<EmbedderViolation> ofEmbedderPolicy(Hop hop, ResponseHead response, Url asked) {
        return EmbedderPolicyThrottle.violations(hop, response, asked);
    }

    private static List<CspViolation> check(DocumentPolicies policies, CspDirective directive, Hop hop) {
        return hop.url().hasScheme("about")
                ? List.of()
                : policies.contentSecurity()
                        .checkUrl(directive, hop.url(), hop.redirected())
                        .violations();
    }
}
