package dev.cutaway.internal.renderer.core.loader;

import dev.cutaway.internal.protocol.network.LegacyCspReports;
import dev.cutaway.internal.protocol.network.Report;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.renderer.core.dom.DocumentScope;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.policy.ContentSecurityPolicy;
import dev.cutaway.internal.web.policy.CspDirective;
import dev.cutaway.internal.web.policy.CspVerdict;
import dev.cutaway.internal.web.policy.CspViolation;
import dev.cutaway.internal.web.url.Url;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Applies a scope's Content Security Policy, and reports each violation to the trace, the page and the site. */
public final class CspEnforcer {
    private final GlobalScope scope;
    private final Set<CspViolation> uploaded = new HashSet<>();

    CspEnforcer(GlobalScope scope) {
        this.scope = scope;
    }

    public static CspEnforcer of(GlobalScope scope) {
        return ResourceFetcher.of(scope).csp();
    }

    private ContentSecurityPolicy policy() {
        return scope.policies().contentSecurity();
    }

    public void addMetaPolicy(String content) {
        scope.policies()
                .addContentSecurity(content, scope.origin().tupleOrPrecursor().orElse(scope.origin()));
    }

    public boolean allowsInline(CspDirective directive, String source, String nonce) {
        return enforce(policy().checkInline(directive, source, nonce));
    }

    /** Whether a policy, enforced or not, objects to {@code eval}. Asking reports nothing. */
    public boolean restrictsEval() {
        return !policy().checkEval().violations().isEmpty();
    }

    public boolean allowsEval() {
        return enforce(policy().checkEval());
    }

    /** For what is no subresource, such as a form's action or a base URL. */
    public boolean allowsUrl(CspDirective directive, Url url) {
        return enforce(policy().checkUrl(directive, url, false));
    }

    boolean allowsRequest(ResourceRequest request, ElementHints hints) {
        return enforce(check(request, hints, false));
    }

    /** The page is told only of the URL that it asked for, since it may not learn where another origin redirects. */
    boolean allowsRedirect(Url asked, ResourceRequest request, ElementHints hints) {
        return enforce(check(request, hints, true), violation -> violation.withBlocked(asked));
    }

    /** Reports nothing, since a preload is only a guess. */
    boolean wouldAllow(ResourceRequest request, ElementHints hints) {
        return check(request, hints, false).allowed();
    }

    /** https://w3c.github.io/webappsec-csp/#effective-directive-for-a-request */
    private CspVerdict check(ResourceRequest request, ElementHints hints, boolean redirected) {
        CspDirective directive = switch (request.destination()) {
            case SCRIPT -> CspDirective.SCRIPT_SRC_ELEM;
            case STYLE -> CspDirective.STYLE_SRC_ELEM;
            case IMAGE -> CspDirective.IMG_SRC;
            case FONT -> CspDirective.FONT_SRC;
            case AUDIO, VIDEO -> CspDirective.MEDIA_SRC;
            case EMBED, OBJECT -> CspDirective.OBJECT_SRC;
            case WORKER, SHAREDWORKER, SERVICEWORKER -> CspDirective.WORKER_SRC;
            case EMPTY, DOCUMENT, IFRAME, FRAME -> CspDirective.CONNECT_SRC;
            case REPORT -> null;
        };
        return directive == null
                ? new CspVerdict(List.of())
                : policy().checkElement(directive, request.url(), redirected, hints.nonce(), hints.parserInserted());
    }

    private boolean enforce(CspVerdict verdict) {
        return enforce(verdict, UnaryOperator.identity());
    }

    private boolean enforce(CspVerdict verdict, UnaryOperator<CspViolation> forPage) {
        for (CspViolation found : verdict.violations()) {
            scope.tracer().decision("ResourceBlocked", ForbiddenByCsp.of(scope.url(), found));
            report(forPage.apply(found));
        }
        return verdict.allowed();
    }

    /** Tells the page and the site. The browser finds some violations itself, in navigations. */
    public void report(CspViolation violation) {
        EventTarget target = scope instanceof DocumentScope window ? window.document() : scope;
        scope.post(() -> target.dispatch(new SecurityPolicyViolationEvent(scope.url(), violation)));
        if (uploaded.add(violation)) {
            upload(violation);
        }
    }

    /** https://w3c.github.io/webappsec-csp/#report-violation */
    private void upload(CspViolation violation) {
        ReportQueue.of(scope).queue(Report.of(scope.url(), violation));
        for (ResourceRequest request : LegacyCspReports.requests(scope.url(), violation)) {
            ResourceFetcher.of(scope).fetch(request, result -> {});
        }
    }
}
