package dev.cutaway.internal.renderer.modules.credentials;

import dev.cutaway.internal.protocol.identity.IdentityRequest;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.Static;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Url;

/** https://w3c-fedid.github.io/FedCM/#browser-api-identity-credential-interface */
@WebInterface("IdentityCredential")
final class IdentityCredential extends Credential {
    private static final String NOT_DISCONNECTED = "Error disconnecting account.";

    private final JsValue token;
    private final Url configUrl;
    private final boolean autoSelected;

    IdentityCredential(JsValue token, Url configUrl, boolean autoSelected) {
        super("", "identity");
        this.token = token;
        this.configUrl = configUrl;
        this.autoSelected = autoSelected;
    }

    @Operation
    @Static
    static JsPromise disconnect(@Current GlobalScope scope, Dictionary options) {
        IdentityLink.requireFeature(scope);
        IdentityRequest.Client client = IdentityLink.clientIn(scope, options, "Provider information is incomplete.")
                .orElseThrow(() -> IdentityLink.networkError(NOT_DISCONNECTED));
        return Replies.promise(
                scope,
                IdentityLink.of(scope)
                        .disconnect(client, options.string("accountHint").orElse("")),
                done -> {
                    if (!done) {
                        throw IdentityLink.networkError(NOT_DISCONNECTED);
                    }
                    return JsNullish.UNDEFINED;
                });
    }

    @Getter
    JsValue token() {
        return token;
    }

    @Getter
    boolean isAutoSelected() {
        return autoSelected;
    }

    @Getter("configURL")
    String configUrl() {
        return configUrl.href();
    }
}
