package dev.cutaway.internal.renderer.core.loader;

import dev.cutaway.internal.protocol.findings.BlockedResource;
import dev.cutaway.internal.web.policy.CspDirective;
import dev.cutaway.internal.web.policy.CspViolation;
import dev.cutaway.internal.web.url.Url;

/** A directive forbids a load, an inline script or style, or {@code eval}. */
record ForbiddenByCsp(Url url, CspDirective directive, String rule, String blocked, boolean enforced)
        implements BlockedResource {
    static ForbiddenByCsp of(Url page, CspViolation violation) {
        return new ForbiddenByCsp(
                page, violation.directive(), violation.rule(), violation.blocked(), violation.isEnforced());
    }

    private String subject() {
        return switch (blocked) {
            case "eval" -> "eval";
            case "inline" -> directive.toString().startsWith("style") ? "an inline style" : "an inline script";
            default -> blocked;
        };
    }

    @Override
    public String why() {
        return "%s has Content-Security-Policy%s: %s, which does not allow %s"
                .formatted(url, enforced ? "" : "-Report-Only", rule, subject());
    }

    @Override
    public Level level() {
        return enforced ? Level.PROBLEM : Level.NOTE;
    }

    @Override
    public String symptom() {
        return "In %s, %s %s"
                .formatted(url, subject(), enforced ? "is blocked" : "would be blocked if the policy were enforced");
    }

    @Override
    public String fix() {
        return switch (blocked) {
            case "eval" -> "Do without eval and new Function, or add 'unsafe-eval' to script-src.";
            case "inline" -> "Move it into a file, or allow it by a nonce or its hash.";
            default ->
                "Add %s to %s."
                        .formatted(
                                Url.parse(blocked)
                                        .map(target -> target.isHttp()
                                                ? target.origin().toString()
                                                : target.scheme() + ":")
                                        .orElse(blocked),
                                rule.split(" ", 2)[0]);
        };
    }
}
