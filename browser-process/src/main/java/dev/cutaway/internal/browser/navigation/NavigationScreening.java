package dev.cutaway.internal.browser.navigation;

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
import java.util.List;
import java.util.Optional;

/** Puts a navigation before the throttles, and tells the sites whose policies it goes against. */
public final class NavigationScreening {
    private final Throttles throttles;
    private final SiteReports reports;
    private final PageRates rates;

    public NavigationScreening(Throttles throttles, SiteReports reports, PageRates rates) {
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
    Optional<NavigationVerdict> checkRequest(Hop hop) {
        report(PolicyViolations.ofRequest(hop));
        return throttles.checkRequest(hop);
    }

    NavigationVerdict checkResponse(Hop hop, ResponseHead head) {
        report(PolicyViolations.ofResponse(hop, head));
        return throttles.checkResponse(hop, head);
    }

    private void report(List<PolicyViolations.Found> violations) {
        violations.forEach(found -> reports.violated(found.document(), found.violation()));
    }

    /** Renderers count too, but one that a frame has left takes its count along. */
    record NavigatesTooOften(FrameId frame, int limit) implements LimitReached {
        @Override
        public String why() {
            return "%s may navigate %d times %s; the rest are dropped".formatted(frame, limit, Rate.period());
        }
    }
}
