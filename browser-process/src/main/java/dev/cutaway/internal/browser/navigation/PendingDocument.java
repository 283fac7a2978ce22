package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.CommittedDocument;
import dev.cutaway.internal.browser.network.SiteReports;
import dev.cutaway.internal.protocol.limits.LimitReached;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.Redirect;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** The document that one navigation is heading for: what it will be, and which renderer is to show it. */
public final class PendingDocument {
    private final NavigationParams params;
    private final NavigationEvents events;
    private final HostPicker picker;

    private final SiteReports reports;
    private final WindowAccessWatch accesses;
    private final LongSupplier nonces;
    private final OpenerPolicyStatus openerPolicy;
    private String referrer = "";

    public PendingDocument(
            NavigationParams params,
            NavigationEvents events,
            HostPicker picker,
            SiteReports reports,
            WindowAccessWatch accesses,
            LongSupplier nonces) {
        this.params = params;
        this.events = events;
        this.picker = picker;

        this.reports = reports;
        this.accesses = accesses;
        this.nonces = nonces;
        this.openerPolicy = new OpenerPolicyStatus(params.frame(), params.initiator());
    }

    /** The request is on its way, so a renderer can be prepared meanwhile. */
    void didRequest(Url url) {
        picker.speculate(DocumentPlan.expected(params, url, nonces.getAsLong()));
    }

    void didReceiveRedirect(ResourceRequest request, Redirect redirect) {
        openerPolicy.enforceOnRedirect(request, redirect.response().headers());
    }

    void willFollowRedirect(Url to) {
        picker.didRedirect(DocumentPlan.expected(params, to, nonces.getAsLong()));
    }

    DocumentPlan planFor(ResourceRequest request, ResponseHead head) {
        CommittedDocument.Served served = new CommittedDocument.Served(request.method(), head);
        return enforceOpenerPolicy(request, DocumentPlan.served(params, request.url(), served, nonces.getAsLong()));
    }

    /** The policy of a response counts even if an error page takes its place, so that the opener cannot tell the two apart. */
    void didRefuse(ResourceRequest request, ResponseHead head) {
        Url url = request.url();
        if (url.isHttp()) {
            openerPolicy.enforce(
                    request, url.origin(), OpenerPolicyStatus.declaredIn(head.headers(), url, params.frame()));
        }
    }

    DocumentPlan planErrorPage(ResourceRequest request, NetError error) {
        return enforceOpenerPolicy(request, DocumentPlan.errorPage(params, request.url(), error, nonces.getAsLong()));
    }

    /** Chooses the group, the SiteInstance and the process for good. Empty if no process can be had. */
    Optional<HostPicker.Picked> pickHost(DocumentPlan plan, Consumer<LimitReached> onRefusal) {
        openerPolicy
                .reports()
                .forEach(report -> reports.queue(params.frame().tree().userContext(), report));
        openerPolicy.severedWindows().ifPresent(reason -> events.decide("OpenerPolicy", reason, plan.url()));
        openerPolicy.reportOnlyMismatch().ifPresent(reason -> events.decide("ReportOnlyPolicy", reason, plan.url()));
        Optional<HostPicker.Picked> picked = picker.pick(plan, openerPolicy.mismatch(), onRefusal);
        boolean switchesGroup =
                openerPolicy.mismatch().or(openerPolicy::reportOnlyMismatch).isPresent();
        picked.ifPresent(choice -> accesses.willCommit(choice.host(), params.url(), referrer, switchesGroup));
        return picked;
    }

    /** Gives up a renderer that was prepared in vain. */
    void release() {
        picker.release();
    }

    private DocumentPlan enforceOpenerPolicy(ResourceRequest request, DocumentPlan plan) {
        referrer = request.effectiveReferrer().map(Url::href).orElse("");
        openerPolicy.enforce(request, plan.next().origin(), plan.policies().opener());
        return plan;
    }
}
