package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.network.SiteReports;
import dev.cutaway.internal.browser.process.PageRates;
import dev.cutaway.internal.browser.siteisolation.NavigationFacts;
import dev.cutaway.internal.browser.throttle.Hop;
import dev.cutaway.internal.browser.throttle.NavigationVerdict;
import dev.cutaway.internal.browser.throttle.PolicyViolations;
import dev.cutaway.internal.browser.throttle.Throttles;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.limits.LimitReached;
import dev.cutaway.internal.protocol.limits.Rate;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.internal.web.policy.CspViolation;
import java.util.Optional;

/** Puts a navigation before the throttles, and tells the sites whose policies it goes against. */
public final class NavigationScreening {
    private final Throttles throttles;
    private final SiteReports reports;
    private final PageRates rates;
    private final Tracer tracer;

    public NavigationScreening(Throttles throttles, SiteReports reports, PageRates rates, Tracer tracer) {
        this.tracer = tracer;
        this.throttles = throttles;
        this.reports = reports;
        this.rates = rates;
    }

    /** Counts the navigation. What the user types is never one too many. */
    Optional<LimitReached> checkRate(NavigationParams params) {
        if (params.start() == NavigationFacts.Start.ADDRESS_BAR || rates.admits(params.frame(), Rate.NAVIGATIONS)) {
            return Optional.empty();
        }
        return Optional.of(new NavigatesTooOften(params.frame().id(), Rate.NAVIGATIONS));
    }

    /** Empty if the request may go out. */
    Optional<NavigationVerdict> checkRequest(NavigationParams params, Hop hop) {
        // A form's page may not learn where the server sent it on to.
        PolicyViolations.ofForm(hop).forEach(violation -> tellForm(params, violation.withBlocked(params.url())));
        tellEmbedder(params, hop);
        Optional<NavigationVerdict> refusal = throttles.checkRequest(hop);
        NavigationSurprise.of(params, hop)
                .filter(unused -> refusal.isEmpty())
                .ifPresent(surprise -> tracer.decision(
                        "NavigationRequest", surprise, params.frame().describe()));
        return refusal;
    }

    /** Empty if the redirect may be followed. */
    Optional<NavigationVerdict> checkRedirect(NavigationParams params, Hop hop, ResponseHead redirect) {
        reportEmbedderPolicy(params, hop, redirect);
        return throttles.checkRedirect(hop, redirect);
    }

    /** Chromium checks {@code frame-src} once more, so a report-only policy hears of a frame twice. */
    NavigationVerdict checkResponse(NavigationParams params, Hop hop, ResponseHead head) {
        tellEmbedder(params, hop);
        PolicyViolations.ofResponse(hop, head)
                .forEach(violation ->
                        reports.violated(params.frame().tree().userContext(), hop.url(), head.status(), violation));
        reportEmbedderPolicy(params, hop, head);
        return throttles.checkResponse(hop, head);
    }

    private static void reportEmbedderPolicy(NavigationParams params, Hop hop, ResponseHead head) {
        params.frame()
                .parent()
                .ifPresent(parent -> PolicyViolations.ofEmbedderPolicy(hop, head, params.url())
                        .forEach(parent.connection().frame()::reportEmbedderViolation));
    }

    private void tellEmbedder(NavigationParams params, Hop hop) {
        params.frame()
                .parent()
                .ifPresent(parent ->
                        PolicyViolations.ofEmbedder(hop).forEach(violation -> tell(parent, violation.forEmbedder())));
    }

    /** If the form's document has gone, its site still gets the report. */
    private void tellForm(NavigationParams params, CspViolation violation) {
        PageRequest form = params.cause().orElseThrow();
        if (form.document().isActive()) {
            tell(form.document(), violation);
        } else {
            reports.violated(
                    params.frame().tree().userContext(), form.initiator().url(), 0, violation);
        }
    }

    private static void tell(RenderFrameHost document, CspViolation violation) {
        document.connection().frame().reportContentSecurityViolation(violation);
    }

    /** Renderers count too, but one that a frame has left takes its count along. */
    record NavigatesTooOften(FrameId frame, int limit) implements LimitReached {
        @Override
        public String why() {
            return "%s may navigate %d times %s; the rest are dropped".formatted(frame, limit, Rate.period());
        }
    }
}
