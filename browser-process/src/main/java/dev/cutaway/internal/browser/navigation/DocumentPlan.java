package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.CommittedDocument;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.history.DocumentState;
import dev.cutaway.internal.browser.history.Initiator;
import dev.cutaway.internal.browser.siteisolation.BrowsingInstance;
import dev.cutaway.internal.browser.siteisolation.NextDocument;
import dev.cutaway.internal.protocol.navigation.DocumentPolicies;
import dev.cutaway.internal.protocol.navigation.Embedding;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.policy.ContentSecurityPolicy;
import dev.cutaway.internal.web.policy.EmbedderPolicy;
import dev.cutaway.internal.web.policy.OpenerPolicy;
import dev.cutaway.internal.web.policy.OriginAgentCluster;
import dev.cutaway.internal.web.policy.PermissionsPolicy;
import dev.cutaway.internal.web.policy.PolicyFeature;
import dev.cutaway.internal.web.policy.ReferrerPolicy;
import dev.cutaway.internal.web.policy.RequiredCsp;
import dev.cutaway.internal.web.policy.SandboxFlags;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/**
 * The origin and policies of the document that a navigation makes: from its response, or from its
 * initiator if it has no server. See https://html.spec.whatwg.org/multipage/browsers.html#determining-the-origin
 */
record DocumentPlan(
        FrameTreeNode frame,
        NextDocument next,
        DocumentPolicies policies,
        Optional<CommittedDocument.Served> response) {

    /** The best guess before any response. */
    static DocumentPlan expected(NavigationParams params, Url url, long nonce) {
        FrameTreeNode frame = params.frame();
        CommittedDocument current = frame.current().document();
        DocumentPolicies policies = DocumentPolicies.defaults(frame.sandbox());
        Optional<Origin> isolatedUnder = frame.isMainFrame()
                ? current.isolatedUnder().filter(top -> top.isSameOrigin(url))
                : isolationOfPage(frame);
        Origin origin = sandboxed(url.origin(), policies, nonce);
        return plan(frame, url, origin, policies, isolatedUnder, Optional.empty(), NextDocument.Outcome.EXPECTED);
    }

    static DocumentPlan served(NavigationParams params, Url url, CommittedDocument.Served response, long nonce) {
        FrameTreeNode frame = params.frame();
        Headers headers = response.head().headers();
        DocumentPolicies own = url.isLocal() ? inherited(params) : declared(frame, url, headers);
        Optional<RequiredCsp> imposed = imposedOn(params, url, headers);
        if (imposed.isPresent()) {
            own = own.plus(imposed.get().policyFor(originOf(params, url, nonce)));
        }
        DocumentPolicies sandboxed =
                own.withSandbox(frame.sandbox().plus(own.contentSecurity().sandbox()));
        Origin origin = sandboxed(originOf(params, url, nonce), sandboxed, nonce);
        if (frame.isMainFrame()) {
            Optional<Origin> isolatedUnder = own.opener().isolates() ? Optional.of(origin) : Optional.empty();
            return plan(
                    frame, url, origin, sandboxed, isolatedUnder, Optional.of(response), NextDocument.Outcome.DOCUMENT);
        }
        // A subframe's own header means nothing. Its popups get the top document's policy, if it is that origin.
        CommittedDocument top = frame.parent().orElseThrow().top().document();
        DocumentPolicies policies = sandboxed.withOpener(
                top.origin().isSameOrigin(origin) ? top.policies().opener() : OpenerPolicy.UNSAFE_NONE);
        return plan(
                frame,
                url,
                origin,
                policies,
                top.isolatedUnder(),
                Optional.of(response),
                NextDocument.Outcome.DOCUMENT);
    }

    static DocumentPlan errorPage(NavigationParams params, Url url, NetError error, long nonce) {
        FrameTreeNode frame = params.frame();
        NextDocument.Outcome outcome = error == NetError.ERR_BLOCKED_BY_CSP && !params.isBrowserInitiated()
                ? NextDocument.Outcome.BLOCKED_BY_EMBEDDER
                : NextDocument.Outcome.ERROR_PAGE;
        DocumentPolicies policies = DocumentPolicies.defaults(frame.sandbox());
        Origin origin = originOf(params, url, nonce).deriveOpaque(nonce);
        return plan(frame, url, origin, policies, isolationOfPage(frame), Optional.empty(), outcome);
    }

    Url url() {
        return next.url();
    }

    /** The finished document, once its group is known. */
    CommittedDocument in(BrowsingInstance group) {
        Origin origin = next.origin();
        boolean isolated = next.isolatedUnder().isPresent() && isDelegatedIsolation();
        OriginAgentCluster keying = group.keyingOf(origin, next.keying());
        boolean originKeyed = next.isolatedUnder().isPresent()
                || origin.isOpaque()
                || keying == OriginAgentCluster.ORIGIN_KEYED
                || (keying == OriginAgentCluster.UNSPECIFIED
                        && origin.isPotentiallyTrustworthy()
                        && frame.tree().rules().originKeyedByDefault());
        return new CommittedDocument(
                next.isErrorPage() ? CommittedDocument.Kind.ERROR_PAGE : CommittedDocument.Kind.ORDINARY,
                next.url(),
                // An error page is the browser's content, and says nothing of the site that failed.
                next.isErrorPage() ? Origin.opaque(origin.nonce()) : origin,
                policies,
                next.isolatedUnder(),
                isolated,
                originKeyed,
                response);
    }

    private boolean isDelegatedIsolation() {
        return !frame.tree().rules().isolationNeedsDelegation()
                || policies.permissions().allows(PolicyFeature.CROSS_ORIGIN_ISOLATED);
    }

    private static DocumentPlan plan(
            FrameTreeNode frame,
            Url url,
            Origin origin,
            DocumentPolicies policies,
            Optional<Origin> isolatedUnder,
            Optional<CommittedDocument.Served> response,
            NextDocument.Outcome outcome) {
        OriginAgentCluster keying = response.map(
                        served -> OriginAgentCluster.from(served.head().headers(), url))
                .orElse(OriginAgentCluster.UNSPECIFIED);
        NextDocument next = new NextDocument(
                url,
                origin,
                policies.sandbox().forcesOpaqueOrigin() && outcome != NextDocument.Outcome.ERROR_PAGE,
                keying,
                isolatedUnder,
                !policies.opener().isUnsafeNone(),
                outcome);
        PermissionsPolicy permissions = frame.permissionsFor(origin)
                .restrictedBy(response.map(served -> served.head().headers()).orElse(Headers.EMPTY), origin);
        return new DocumentPlan(
                frame, next, policies.withPermissions(permissions).withEmbedding(frame.embedding()), response);
    }

    private static Origin originOf(NavigationParams params, Url url, long nonce) {
        Origin creator = creator(params, url).map(Initiator::origin).orElseGet(() -> Origin.opaque(nonce));
        if (url.hasScheme("about") && params.frame().tree().rules().ownPage(url).isEmpty()) {
            return creator;
        }
        if (url.hasScheme("data")) {
            return creator.deriveOpaque(nonce);
        }
        return url.origin().isOpaque() ? Origin.opaque(nonce) : url.origin();
    }

    /** Whom a document with no server takes after: its parent for {@code srcdoc}, else whoever asked. */
    static Optional<Initiator> creator(NavigationParams params, Url url) {
        return url.isAboutSrcdoc() ? params.frame().parent().map(parent -> parent.asCreator()) : params.initiator();
    }

    private static Origin sandboxed(Origin origin, DocumentPolicies policies, long nonce) {
        return policies.sandbox().forcesOpaqueOrigin() ? origin.deriveOpaque(nonce) : origin;
    }

    private static DocumentPolicies inherited(NavigationParams params) {
        return creator(params, params.url())
                .map(Initiator::policies)
                .orElseGet(() -> DocumentPolicies.defaults(SandboxFlags.NONE));
    }

    /** History rebuilds a document without a server under the policy that it had then. */
    private static Optional<RequiredCsp> imposedOn(NavigationParams params, Url url, Headers headers) {
        Embedding terms = params.remembered()
                .filter(unused -> url.isLocal())
                .map(DocumentState::embedding)
                .filter(then -> then.requiredCsp().isPresent())
                .orElseGet(params.frame()::embedding);
        return params.frame()
                .parent()
                .filter(parent -> RequiredCsp.isAcceptedBy(url, headers, parent.origin()))
                .flatMap(unused -> terms.requiredCsp());
    }

    private static DocumentPolicies declared(FrameTreeNode frame, Url url, Headers headers) {
        return new DocumentPolicies(
                SandboxFlags.NONE,
                OpenerPolicyStatus.declaredIn(headers, url, frame),
                EmbedderPolicy.from(headers, url),
                ContentSecurityPolicy.from(headers, url),
                ReferrerPolicy.from(headers).orElse(ReferrerPolicy.DEFAULT),
                PermissionsPolicy.UNRESTRICTED,
                Embedding.NONE);
    }

    private static Optional<Origin> isolationOfPage(FrameTreeNode frame) {
        return frame.parent().flatMap(parent -> parent.document().isolatedUnder());
    }
}
