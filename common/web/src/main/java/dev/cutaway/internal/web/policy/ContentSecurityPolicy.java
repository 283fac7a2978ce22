package dev.cutaway.internal.web.policy;

import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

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
            policies.add(CspPolicy.parse(text, url.origin(), url, CspPolicy.Delivery.HEADER));
        }
        for (String text : headers.list("Content-Security-Policy-Report-Only")) {
            policies.add(CspPolicy.parse(text, url.origin(), url, CspPolicy.Delivery.REPORT_ONLY_HEADER));
        }
        return new ContentSecurityPolicy(policies);
    }

    /** Adds the content of a {@code meta} element. Chromium splits it at commas, as it does a header. */
    public ContentSecurityPolicy plusMeta(String content, Origin self, Url document) {
        ContentSecurityPolicy all = this;
        for (String text : content.split(",", -1)) {
            all = all.plus(CspPolicy.parse(text, self, document, CspPolicy.Delivery.META));
        }
        return all;
    }

    public ContentSecurityPolicy plus(ContentSecurityPolicy more) {
        ContentSecurityPolicy all = this;
        for (CspPolicy policy : more.policies) {
            all = all.plus(policy);
        }
        return all;
    }

    public ContentSecurityPolicy plus(CspPolicy policy) {
        return policies.contains(policy)
                ? this
                : new ContentSecurityPolicy(
                        Stream.concat(policies.stream(), Stream.of(policy)).toList());
    }

    /** May the URL be loaded, framed or submitted to? After a redirect, paths are not compared. */
    public CspVerdict checkUrl(CspDirective directive, Url url, boolean redirected) {
        CspVerdict verdict = checkElement(directive, url, redirected, "", "", false);
        // Chromium holds a navigation first against the policies that only report.
        return directive == CspDirective.FRAME_SRC || directive == CspDirective.FORM_ACTION
                ? verdict.reportsFirst()
                : verdict;
    }

    /** Like {@link #checkUrl}, for what an element may vouch for: https://w3c.github.io/webappsec-csp/#script-pre-request */
    public CspVerdict checkElement(
            CspDirective directive,
            Url url,
            boolean redirected,
            String nonce,
            String integrity,
            boolean parserInserted) {
        boolean script = directive == CspDirective.SCRIPT_SRC_ELEM;
        return check(
                directive,
                url.withoutFragment().href(),
                "",
                sources -> ((script || directive.governsStyles())
                                && sources.nonces().contains(nonce))
                        || (script && sources.vouchesFor(integrity))
                        || (sources.isStrictDynamic(directive) ? !parserInserted : sources.matches(url, redirected)));
    }

    /** Nobody knows yet what it is for, so any directive will do: https://w3c.github.io/webappsec-csp/#does-resource-hint-violate-policy */
    public CspVerdict checkPrefetch(Url url, boolean redirected) {
        return new CspVerdict(checkUrl(CspDirective.DEFAULT_SRC, url, redirected).violations().stream()
                .filter(found -> found.policy().fetchSources().noneMatch(sources -> sources.matches(url, redirected)))
                .toList());
    }

    /** As in Chromium, a plugin without a URL counts as coming from the policy's own origin. */
    public CspVerdict checkPluginWithoutUrl() {
        return check(
                CspDirective.OBJECT_SRC,
                "",
                "",
                sources -> sources.self()
                        .url()
                        .filter(own -> sources.matches(own, false))
                        .isPresent());
    }

    public CspVerdict checkInline(InlineContent content) {
        return check(content.directive(), "inline", content.text(), sources -> sources.allows(content));
    }

    public CspVerdict checkEval(String code) {
        return check(CspDirective.SCRIPT_SRC, "eval", code, sources -> sources.has("'unsafe-eval'"));
    }

    /** https://w3c.github.io/webappsec-csp/#can-compile-wasm-bytes */
    public CspVerdict checkWasm() {
        return check(
                CspDirective.SCRIPT_SRC,
                "wasm-eval",
                "",
                sources -> sources.has("'wasm-unsafe-eval'") || sources.has("'unsafe-eval'"));
    }

    /** May the response at that URL be shown inside these frames? */
    public CspVerdict checkFrameAncestors(Url url, List<Origin> ancestors) {
        return check(
                CspDirective.FRAME_ANCESTORS,
                url.withoutFragment().href(),
                "",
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

    public boolean requiresTrustedTypes() {
        return policies.stream().anyMatch(policy -> policy.directives().containsKey("require-trusted-types-for"));
    }

    /** Only such a policy keeps its nonces out of the markup's reach. */
    public boolean hasHeaderPolicy() {
        return policies.stream().anyMatch(policy -> policy.delivery() != CspPolicy.Delivery.META);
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

    private CspVerdict check(CspDirective directive, String blocked, String code, Predicate<SourceList> allows) {
        List<CspViolation> violations = new ArrayList<>();
        for (CspPolicy policy : policies) {
            policy.check(directive, blocked, code, allows).ifPresent(violations::add);
        }
        return new CspVerdict(violations);
    }
}
