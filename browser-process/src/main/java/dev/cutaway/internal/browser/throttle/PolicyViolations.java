package dev.cutaway.internal.browser.throttle;

import dev.cutaway.internal.browser.frame.CommittedDocument;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.web.policy.ContentSecurityPolicy;
import dev.cutaway.internal.web.policy.CspDirective;
import dev.cutaway.internal.web.policy.CspVerdict;
import dev.cutaway.internal.web.policy.CspViolation;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.List;

/** What a navigation does against a Content Security Policy, enforced or not, for the site that asked to hear of it. */
public final class PolicyViolations {
    private PolicyViolations() {}

    /** @param document the page whose policy it is */
    public record Found(Url document, CspViolation violation) {}

    /** Against the embedder's {@code frame-src}, and after a redirect, which no renderer sees, the form's {@code form-action}. */
    public static List<Found> ofRequest(Hop hop) {
        List<Found> found = new ArrayList<>();
        if (hop.url().hasScheme("about")) {
            return found;
        }
        if (hop.submitsForm() && hop.redirected()) {
            hop.initiator()
                    .ifPresent(
                            form -> found.addAll(of(form.url(), hop.check(CspDirective.FORM_ACTION, form.policies()))));
        }
        hop.parent()
                .ifPresent(
                        parent -> found.addAll(of(parent.url(), hop.check(CspDirective.FRAME_SRC, parent.policies()))));
        return found;
    }

    /** Against the response's own {@code frame-ancestors}. */
    public static List<Found> ofResponse(Hop hop, ResponseHead response) {
        List<Origin> ancestors =
                hop.ancestors().stream().map(CommittedDocument::origin).toList();
        return of(
                hop.url(),
                ContentSecurityPolicy.from(response.headers(), hop.url()).checkFrameAncestors(hop.url(), ancestors));
    }

    private static List<Found> of(Url document, CspVerdict verdict) {
        return verdict.violations().stream()
                .map(violation -> new Found(document, violation))
                .toList();
    }
}
