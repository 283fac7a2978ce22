package dev.cutaway.internal.web.policy;

import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A document's <a href="https://w3c.github.io/webappsec-csp/">policies</a>. Each of them must allow an action. */
public record ContentSecurityPolicy(List<CspPolicy> policies) {
    public static final ContentSecurityPolicy NONE = new ContentSecurityPolicy(List.of());

    public ContentSecurityPolicy {
        policies = List.copyOf(policies);
    }

    /** The enforced and report-only policies of a response from that URL. */
    public static ContentSecurityPolicy from(Headers headers, Url url) {
        List<CspPolicy> policies = new ArrayList<>();
        for (String text : headers.list("Content-Security-Policy")) {
            policies.add(CspPolicy.parse(text, url.origin(), false, List.of()));
        }
        for (String text : headers.list("Content-Security-Policy-Report-Only")) {
            policies.add(CspPolicy.parse(text, url.origin(), true, List.of("sandbox", "upgrade-insecure-requests")));
        }
        return new ContentSecurityPolicy(policies);
    }

    /** Adds the policy of a {@code meta} element, in which some directives do not count. */
    public ContentSecurityPolicy plusMeta(String content, Origin self) {
        List<CspPolicy> more = new ArrayList<>(policies);
        more.add(CspPolicy.parse(content, self, false, List.of("frame-ancestors", "sandbox", "report-uri")));
        return new ContentSecurityPolicy(more);
    }

    /** May the URL be loaded, framed or submitted to? After a redirect, paths are not compared. */
    public CspVerdict checkUrl(CspDirective directive, Url url, boolean redirected) {
        CspVerdict verdict = checkElement(directive, url, redirected, "", true);
        // Chromium holds a navigation first against the policies that only report.
        return directive == CspDirective.FRAME_SRC || directive == CspDirective.FORM_ACTION
                ? verdict.reportsFirst()
                : verdict;
    }

    /** Like {@link #checkUrl}, for an element that may carry a nonce or be trusted through {@code 'strict-dynamic'}. */
    public CspVerdict checkElement(
            CspDirective directive, Url url, boolean redirected, String nonce, boolean parserInserted) {
        return check(directive, url.withoutFragment().href(), sources -> {
            boolean trustSpreads = directive.governsScripts() && sources.has("'strict-dynamic'");
            return sources.hasNonce(nonce) || (trustSpreads ? !parserInserted : sources.matches(url, redirected));
        });
    }

    /** May an inline script, handler, style or {@code javascript:} URL with this source text take effect? */
    public CspVerdict checkInline(CspDirective directive, String source, String nonce) {
        return check(directive, "inline", sources -> sources.allowsInline(directive, source, nonce));
    }

    public CspVerdict checkEval() {
        return check(CspDirective.SCRIPT_SRC, "eval", sources -> sources.has("'unsafe-eval'"));
    }

    /** May the response at that URL be shown inside these frames? */
    public CspVerdict checkFrameAncestors(Url url, List<Origin> ancestors) {
        return check(
                CspDirective.FRAME_ANCESTORS,
                url.withoutFragment().href(),
                sources -> ancestors.stream()
                        .allMatch(ancestor -> ancestor.url()
                                .filter(root -> sources.matches(root, false))
                                .isPresent()));
    }

    /** If so, X-Frame-Options is ignored. */
    public boolean hasFrameAncestors() {
        return enforces("frame-ancestors");
    }

    public boolean upgradesInsecureRequests() {
        return enforces("upgrade-insecure-requests");
    }

    public SandboxFlags sandbox() {
        SandboxFlags flags = SandboxFlags.NONE;
        for (CspPolicy policy : policies) {
            List<String> keywords = policy.directives().get("sandbox");
            if (keywords != null) {
                flags = flags.plus(SandboxFlags.parse(String.join(" ", keywords)));
            }
        }
        return flags;
    }

    private boolean enforces(String directive) {
        return policies.stream()
                .anyMatch(policy -> !policy.reportOnly() && policy.directives().containsKey(directive));
    }

    private CspVerdict check(CspDirective directive, String blocked, Predicate<SourceList> allows) {
        List<CspViolation> violations = new ArrayList<>();
        for (CspPolicy policy : policies) {
            policy.check(directive, blocked, allows).ifPresent(violations::add);
        }
        return new CspVerdict(violations);
    }
}
