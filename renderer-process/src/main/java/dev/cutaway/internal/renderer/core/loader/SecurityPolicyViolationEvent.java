package dev.cutaway.internal.renderer.core.loader;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.web.policy.CspViolation;
import dev.cutaway.internal.web.url.Url;

/** https://w3c.github.io/webappsec-csp/#violation-events */
@WebInterface("SecurityPolicyViolationEvent")
public final class SecurityPolicyViolationEvent extends Event {
    private final Url document;
    private final CspViolation violation;

    SecurityPolicyViolationEvent(Url document, CspViolation violation) {
        super("securitypolicyviolation", new EventInit(true, false, true));
        this.document = document;
        this.violation = violation;
    }

    @Getter("documentURI")
    String documentUri() {
        return document.withoutFragment().href();
    }

    @Getter("blockedURI")
    String blockedUri() {
        return violation.blockedForReport();
    }

    @Getter
    String effectiveDirective() {
        return violation.directive().toString();
    }

    @Getter
    String violatedDirective() {
        return effectiveDirective();
    }

    @Getter
    String originalPolicy() {
        return violation.policy().text();
    }

    @Getter
    String disposition() {
        return violation.disposition();
    }
}
