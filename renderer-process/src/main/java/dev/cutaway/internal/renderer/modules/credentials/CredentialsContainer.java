package dev.cutaway.internal.renderer.modules.credentials;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.protocol.identity.IdentityRequest;
import dev.cutaway.internal.protocol.identity.IdentityResult;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.ThrownValue;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.core.events.AbortSignal;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.core.scope.ScriptCalls;
import dev.cutaway.internal.renderer.modules.navigator.Navigator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** https://w3c.github.io/webappsec-credential-management/#credentialscontainer */
@WebInterface("CredentialsContainer")
final class CredentialsContainer extends PlatformObject {
    private static final String NO_TOKEN = "Error retrieving a token.";
    private static final List<String> OTHER_TYPES = List.of("password", "federated", "publicKey", "otp", "digital");

    private final GlobalScope scope;

    private CredentialsContainer(GlobalScope scope) {
        this.scope = scope;
    }

    @Operation
    JsPromise get(Dictionary options) {
        Optional<AbortSignal> signal = options.object("signal", AbortSignal.class);
        signal.ifPresent(AbortSignal::throwIfAborted);
        refuseOtherTypes(options);
        if (options.value("identity").isEmpty()) {
            throw DomException.notSupported("No credential type was specified in the request.");
        }
        IdentityLink.requireFeature(scope);
        IdentityRequest request = read(options);
        JsPromise promise = scope.realm().newPromise();
        CompletableFuture<IdentityResult> reply =
                ScriptCalls.ask(scope, "SignIn", () -> IdentityLink.of(scope).requestToken(request));
        signal.ifPresent(abort -> abort.onAbort(() -> {
            if (!reply.isDone()) {
                IdentityLink.of(scope).cancelTokenRequest();
                promise.reject(abort.reason());
            }
        }));
        Replies.settle(scope, promise, reply, this::credentialOf);
        return promise;
    }

    @Operation
    JsPromise preventSilentAccess() {
        return Replies.promise(scope, IdentityLink.of(scope).preventSilentAccess(), unused -> JsNullish.UNDEFINED);
    }

    private void refuseOtherTypes(Dictionary options) {
        for (String type : OTHER_TYPES) {
            if (options.flag(type)) {
                scope.notSimulated("navigator.credentials.get() with " + type);
                throw DomException.notSupported("Cutaway does not simulate credentials of the type " + type + ".");
            }
        }
    }

    private IdentityRequest read(Dictionary options) {
        if (options.string("mediation").equals(Optional.of("conditional"))) {
            throw DomException.notSupported("Conditional mediation is not supported for this credential type");
        }
        Dictionary identity = options.dictionary("identity");
        List<JsValue> given = identity.list("providers");
        boolean active = identity.string("mode").equals(Optional.of("active"));
        if (given.isEmpty()) {
            throw JsError.type("Need at least one identity provider.");
        }
        if (given.size() > IdentityRequest.MOST_PROVIDERS) {
            throw JsError.type("More than %d providers are not allowed.".formatted(IdentityRequest.MOST_PROVIDERS));
        }
        List<IdentityRequest.Provider> providers = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            Dictionary provider = Dictionary.of(given.get(i));
            IdentityLink.clientIn(scope, provider, "Provider %d information is incomplete.".formatted(i + 1))
                    .ifPresent(client -> providers.add(read(client, provider)));
        }
        if (providers.stream().map(each -> each.client().configUrl()).distinct().count() < providers.size()) {
            throw DomException.invalidState("Two providers have the same configURL.");
        }
        if (active && given.size() > 1) {
            throw JsError.type("Active mode is not currently supported with multiple identity providers.");
        }
        if (providers.isEmpty()) {
            throw IdentityLink.networkError(NO_TOKEN);
        }
        return new IdentityRequest(
                providers,
                options.choice("mediation", IdentityRequest.Mediation.values())
                        .orElse(IdentityRequest.Mediation.OPTIONAL),
                active,
                identity.choice("context", IdentityRequest.Context.values()).orElse(IdentityRequest.Context.SIGNIN));
    }

    private IdentityRequest.Provider read(IdentityRequest.Client client, Dictionary provider) {
        return new IdentityRequest.Provider(
                client,
                provider.string("nonce").orElse(""),
                provider.string("loginHint").orElse(""),
                provider.string("domainHint").orElse(""),
                provider.value("fields").isEmpty()
                        ? List.of("name", "email", "picture")
                        : provider.list("fields").stream().map(JsValue::toText).toList(),
                provider.value("params").flatMap(scope.realm()::stringifyJson).orElse(""));
    }

    private Object credentialOf(IdentityResult result) {
        if (result instanceof IdentityResult.Issued issued) {
            return new IdentityCredential(
                    scope.realm().parseJson(new String(issued.token(), UTF_8)),
                    issued.configUrl(),
                    issued.autoSelected());
        }
        if (result instanceof IdentityResult.Declined declined) {
            throw new ThrownValue(
                    scope.realm().toJs(new IdentityCredentialError(NO_TOKEN, declined.code(), declined.url())));
        }
        throw result instanceof IdentityResult.Busy
                ? new DomException(
                        "NotAllowedError", "Only one navigator.credentials.get request may be outstanding at one time.")
                : IdentityLink.networkError(NO_TOKEN);
    }

    /** Gives a window's navigator its {@code credentials} and {@code login}. */
    @PartialInterface(Navigator.class)
    static final class OnNavigator {
        private OnNavigator() {}

        @Getter
        static CredentialsContainer credentials(Navigator self) {
            return self.scope()
                    .supplements()
                    .get(CredentialsContainer.class, () -> new CredentialsContainer(self.scope()));
        }

        @Getter
        static NavigatorLogin login(Navigator self) {
            return self.scope().supplements().get(NavigatorLogin.class, () -> new NavigatorLogin(self.scope()));
        }
    }
}
