package dev.cutaway.internal.renderer.modules.credentials;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.protocol.identity.FederatedIdentity;
import dev.cutaway.internal.protocol.identity.IdentityRequest;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.Static;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;

/** What a provider's own pages call: https://w3c-fedid.github.io/FedCM/#browser-api-identity-provider-interface */
@WebInterface("IdentityProvider")
final class IdentityProvider extends PlatformObject {
    private static final String NO_USER_INFO = "Error retrieving user info.";

    private IdentityProvider() {}

    @Operation
    @Static
    static void close(@Current GlobalScope scope) {
        IdentityLink.of(scope).closeProviderWindow();
    }

    @Operation
    @Static
    static JsPromise resolve(@Current GlobalScope scope, JsValue token, Dictionary options) {
        byte[] json = scope.realm().stringifyJson(token).orElse("null").getBytes(UTF_8);
        return Replies.promise(
                scope, IdentityLink.of(scope).resolveTokenRequest(json, options.string("accountId")), taken -> {
                    if (!taken) {
                        throw new DomException("NotAllowedError", "Not allowed to provide a token.");
                    }
                    return JsNullish.UNDEFINED;
                });
    }

    @Operation
    @Static
    static JsPromise getUserInfo(@Current GlobalScope scope, Dictionary config) {
        IdentityLink.requireFeature(scope);
        IdentityRequest.Client client = IdentityLink.clientIn(scope, config, "Provider information is incomplete.")
                .orElseThrow(() -> IdentityLink.networkError(NO_USER_INFO));
        if (!scope.origin().isSameOrigin(client.configUrl())) {
            throw DomException.invalidState("getUserInfo must be called from the provider's own origin.");
        }
        return Replies.promise(scope, IdentityLink.of(scope).requestUserInfo(client), accounts -> {
            if (accounts.isEmpty()) {
                throw IdentityLink.networkError(NO_USER_INFO);
            }
            return accounts.stream()
                    .map(account -> describe(scope.realm(), account))
                    .toList();
        });
    }

    private static JsObject describe(Realm realm, FederatedIdentity.UserInfo account) {
        JsObject info = realm.newObject();
        info.define("email", account.email());
        info.define("givenName", account.givenName());
        info.define("name", account.name());
        info.define("picture", account.picture());
        return info;
    }
}
