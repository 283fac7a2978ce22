package dev.cutaway.internal.renderer.core.loader;

import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.EmbedderPolicyReporter;
import dev.cutaway.internal.protocol.network.Report;
import dev.cutaway.internal.protocol.network.ResourcePolicyCheck;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.ResponseType;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.policy.Disposition;
import dev.cutaway.internal.web.policy.EmbedderPolicy;
import dev.cutaway.internal.web.policy.EmbedderViolation;
import dev.cutaway.internal.web.url.Url;

/** Applies a scope's Cross-Origin-Embedder-Policy to what the network service does not see, and reports all violations. */
public record EmbedderPolicyEnforcer(GlobalScope scope) implements EmbedderPolicyReporter {
    /** For the answer of a service worker or of Cache Storage, which may have been fetched under a laxer policy. */
    public boolean allows(ResponseHead response, Url asked, Destination destination) {
        if (response.type() != ResponseType.OPAQUE) {
            return true;
        }
        ResourcePolicyCheck check = ResourcePolicyCheck.of(
                response, scope.origin(), scope.policies().embedder());
        check.violations(asked, destination).forEach(this::report);
        check.refusal().ifPresent(reason -> scope.tracer().decision("ResourceBlocked", reason));
        return check.refusal().isEmpty();
    }

    @Override
    public void report(EmbedderViolation violation) {
        EmbedderPolicy policy = scope.policies().embedder();
        if (violation.disposition() == Disposition.REPORTING) {
            scope.tracer().decision("ReportOnlyPolicy", new WouldBlock(scope.url(), policy.reportOnly(), violation));
        }
        scope.deliver(() -> ReportQueue.of(scope).queue(Report.of(scope.url(), policy, violation)));
    }

    record WouldBlock(Url embedder, EmbedderPolicy.Value policy, EmbedderViolation violation) implements Reason {
        @Override
        public String why() {
            return "%s has Cross-Origin-Embedder-Policy-Report-Only: %s, which if enforced would block %s for want of a suitable %s"
                    .formatted(
                            embedder,
                            policy,
                            violation.blocked(),
                            violation.type() == EmbedderViolation.Type.CORP
                                    ? "Cross-Origin-Resource-Policy"
                                    : "Cross-Origin-Embedder-Policy");
        }
    }
}
