package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.findings.Blocked;
import dev.cutaway.internal.web.policy.PermissionsPolicy;
import dev.cutaway.internal.web.policy.PolicyFeature;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** Holds a document to its permissions policy. */
public final class FeatureGate {
    private FeatureGate() {}

    /** For the moment at which the document tries the feature. A refusal goes into the trace. */
    public static boolean allows(Window window, PolicyFeature feature) {
        Optional<PermissionsPolicy.Refusal> refusal = window.permissions().refusalOf(feature);
        refusal.ifPresent(
                cause -> window.decided("PermissionsPolicy", new FeatureWithheld(window.url(), feature, cause)));
        return refusal.isEmpty();
    }

    record FeatureWithheld(Url document, PolicyFeature feature, PermissionsPolicy.Refusal refusal) implements Blocked {
        @Override
        public String why() {
            String cause = switch (refusal.by()) {
                case HEADER -> "the Permissions-Policy header from %s does not allow it there";
                case ATTRIBUTE -> "the allow attribute of an iframe in %s does not allow it there";
                case DEFAULT -> "an iframe in %s leads to another origin, and does not pass it on";
            };
            return "%s lacks the feature %s, because %s"
                    .formatted(document, feature, cause.formatted(refusal.origin()));
        }

        @Override
        public String symptom() {
            return "%s cannot %s".formatted(document, feature.use());
        }

        @Override
        public String fix() {
            return refusal.by() == PermissionsPolicy.Source.HEADER
                    ? "List its origin for %s in the header from %s.".formatted(feature, refusal.origin())
                    : "Put allow=\"%s\" on the iframe in %s.".formatted(feature, refusal.origin());
        }
    }
}
