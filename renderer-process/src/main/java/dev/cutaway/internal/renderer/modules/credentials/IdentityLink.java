package dev.cutaway.internal.renderer.modules.credentials;

import dev.cutaway.internal.protocol.identity.FederatedIdentity;
import dev.cutaway.internal.protocol.identity.FederatedIdentityIpc;
import dev.cutaway.internal.protocol.identity.IdentityRequest;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.core.frame.FeatureGate;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.core.loader.CspEnforcer;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.policy.CspDirective;
import dev.cutaway.internal.web.policy.PolicyFeature;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.Remote;
import java.util.Optional;

/** One window's pipe to the browser's FedCM, and the checks that come before a call. */
record IdentityLink(Remote<FederatedIdentity> remote) {
    static FederatedIdentity of(GlobalScope scope) {
        return scope.supplements()
                .get(IdentityLink.class, () -> new IdentityLink(scope.browser().connect(FederatedIdentityIpc.TYPE)))
                .remote
                .get();
    }

    static void requireFeature(GlobalScope scope) {
        if (!FeatureGate.allows((Window) scope, PolicyFeature.IDENTITY_CREDENTIALS_GET)) {
            throw new DomException(
                    "NotAllowedError", "The 'identity-credentials-get' feature is not enabled in this document.");
        }
    }

    static DomException networkError(String message) {
        return new DomException("NetworkError", message);
    }

    /** Empty if the page's {@code connect-src} forbids the provider. */
    static Optional<IdentityRequest.Client> clientIn(GlobalScope scope, Dictionary config, String ifIncomplete) {
        String clientId = config.string("clientId").orElse("");
        Url url = config.string("configURL")
                .flatMap(scope.baseUrl()::resolve)
                .filter(unused -> !clientId.isEmpty())
                .orElseThrow(() -> DomException.invalidState(ifIncomplete));
        return CspEnforcer.of(scope).allowsUrl(CspDirective.CONNECT_SRC, url)
                ? Optional.of(new IdentityRequest.Client(url, clientId))
                : Optional.empty();
    }
}
