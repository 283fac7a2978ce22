package dev.cutaway.internal.browser.identity;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.BadMessage;
import dev.cutaway.internal.protocol.identity.FederatedIdentity;
import dev.cutaway.internal.protocol.identity.IdentityRequest;
import dev.cutaway.internal.protocol.identity.IdentityResult;
import dev.cutaway.internal.web.policy.PolicyFeature;
import dev.cutaway.internal.web.url.Origin;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Serves one document's FedCM calls, by what the browser knows of it. */
final class IdentityHost implements FederatedIdentity {
    private final IdentityParts parts;
    private final SignIns signIns;
    private final RenderFrameHost host;
    private boolean disconnecting;

    IdentityHost(IdentityParts parts, SignIns signIns, RenderFrameHost host) {
        this.parts = parts;
        this.signIns = signIns;
        this.host = host;
    }

    @Override
    public CompletableFuture<IdentityResult> requestToken(IdentityRequest request) {
        int providers = request.providers().size();
        if (providers == 0 || providers > (request.active() ? 1 : IdentityRequest.MOST_PROVIDERS)) {
            host.process()
                    .killFor(
                            BadMessage.RPH_MOJO_PROCESS_ERROR,
                            "asked for a sign-in with %d providers".formatted(providers));
            return completedFuture(new IdentityResult.Failed());
        }
        return mayAsk() ? signIns.start(host, request) : completedFuture(new IdentityResult.Failed());
    }

    @Override
    public void cancelTokenRequest() {
        signIns.cancel(host, "the page has aborted it");
    }

    @Override
    public CompletableFuture<Void> preventSilentAccess() {
        parts.store().preventSilentAccess(host);
        return completedFuture(null);
    }

    /** https://w3c-fedid.github.io/FedCM/#attempt-to-disconnect */
    @Override
    public CompletableFuture<Boolean> disconnect(IdentityRequest.Client client, String accountHint) {
        if (disconnecting) {
            parts.explain(host, SignInFailure.of("another disconnect() of this document is under way", "Wait for it."));
            return completedFuture(false);
        }
        if (!mayAsk() || !mayLink(host, client)) {
            return completedFuture(false);
        }
        disconnecting = true;
        CompletableFuture<Boolean> reply = new CompletableFuture<>();
        Consumer<SignInFailure> failed = failure -> {
            parts.explain(host, failure);
            reply.complete(false);
        };
        ProviderLink link = linkOf(host, client);
        link.fetchConfig(
                config -> config.endpoint(ProviderConfig.DISCONNECT)
                        .ifPresentOrElse(
                                endpoint -> link.fetches()
                                        .send(link.requests().disconnect(endpoint, accountHint), answer -> {
                                            Optional<String> id =
                                                    answer.json().flatMap(json -> json.string("account_id"));
                                            forget(link.origin(), id);
                                            ProviderLink.flawIn(answer, "disconnect endpoint", endpoint)
                                                    .or(() -> id.isPresent()
                                                            ? Optional.empty()
                                                            : Optional.of(SignInFailure.of(
                                                                    endpoint + " answers with no account_id",
                                                                    "Send the account's id.")))
                                                    .ifPresentOrElse(failed, () -> reply.complete(true));
                                        }),
                                () -> failed.accept(config.lacks(ProviderConfig.DISCONNECT))),
                failed);
        return reply.whenComplete((outcome, failure) -> disconnecting = false);
    }

    /** Where it is unclear which account has gone, all do. */
    private void forget(Origin provider, Optional<String> account) {
        List<IdentityStore.Connection> all = parts.store().connections(host, provider);
        List<IdentityStore.Connection> named = all.stream()
                .filter(each -> account.equals(Optional.of(each.account())))
                .toList();
        parts.store().disconnect(named.isEmpty() ? all : named);
    }

    /** https://w3c-fedid.github.io/FedCM/#dom-identityprovider-getuserinfo */
    @Override
    public CompletableFuture<List<UserInfo>> requestUserInfo(IdentityRequest.Client client) {
        CompletableFuture<List<UserInfo>> reply = new CompletableFuture<>();
        Consumer<SignInFailure> failed = failure -> {
            parts.explain(host, failure);
            reply.complete(List.of());
        };
        RenderFrameHost site = host.frame().ancestors().stream().findFirst().orElse(null);
        if (site == null || !host.origin().isSameOrigin(client.configUrl())) {
            failed.accept(SignInFailure.of(
                    "%s is not an iframe of the provider %s"
                            .formatted(host.url(), client.configUrl().origin()),
                    "Call getUserInfo() in the provider's own iframe."));
        } else if (!mayAsk() || !mayLink(site, client)) {
            reply.complete(List.of());
        } else if (parts.store()
                .loginAt(IdentityStore.keyOf(host.origin(), host))
                .equals(Optional.of(false))) {
            failed.accept(SignInFailure.expected(
                    "the user is signed out of " + host.origin(), "Show a general sign-in button."));
        } else {
            ProviderLink link = linkOf(site, client);
            link.fetchConfig(
                    config -> link.fetchAccounts(
                            config,
                            accounts -> {
                                if (accounts.stream()
                                        .anyMatch(account -> parts.needsNoConsent(site, client, account))) {
                                    reply.complete(accounts.stream()
                                            .sorted(Comparator.comparing(
                                                    account -> !parts.isReturning(site, client, account)))
                                            .map(each -> new UserInfo(
                                                    each.text("email"),
                                                    each.text("name"),
                                                    each.text("given_name"),
                                                    each.text("picture")))
                                            .toList());
                                } else {
                                    failed.accept(neverSignedIn(site, client));
                                }
                            },
                            failed),
                    failed);
        }
        return reply;
    }

    @Override
    public CompletableFuture<Void> setLoginStatus(boolean loggedIn) {
        if (!host.isSecureContext() || !parts.store().setLogin(host.storageKey(), loggedIn)) {
            parts.explain(
                    host,
                    SignInFailure.of(
                            "the login status from %s is ignored, since it is framed by another site or has no origin"
                                    .formatted(host.url()),
                            "Set it in a top-level page of the provider."));
        }
        return completedFuture(null);
    }

    /** A provider's sign-in page calls it in an ordinary tab too, where it is meant to do nothing. */
    @Override
    public void closeProviderWindow() {
        parts.windows().end(host, new ProviderWindows.Outcome.ClosedByProvider());
    }

    @Override
    public CompletableFuture<Boolean> resolveTokenRequest(byte[] token, Optional<String> accountId) {
        return completedFuture(parts.windows().end(host, new ProviderWindows.Outcome.Resolved(token, accountId)));
    }

    /** The renderer checks most of this too, and is not believed. */
    private boolean mayAsk() {
        boolean allowed = host.isActive()
                && host.isSecureContext()
                && !host.origin().isOpaque()
                && host.document().policies().permissions().allows(PolicyFeature.IDENTITY_CREDENTIALS_GET);
        if (!allowed) {
            parts.explain(
                    host,
                    SignInFailure.of(
                            "%s is not a live, secure document with an origin and the feature identity-credentials-get"
                                    .formatted(host.url()),
                            "Give its iframe allow=\"identity-credentials-get\", and in a sandbox allow-same-origin."));
        }
        return allowed;
    }

    private boolean mayLink(RenderFrameHost site, IdentityRequest.Client client) {
        boolean allowed = parts.mayLink(site, client.configUrl().origin());
        if (!allowed) {
            parts.explain(host, neverSignedIn(site, client));
        }
        return allowed;
    }

    private static SignInFailure neverSignedIn(RenderFrameHost site, IdentityRequest.Client client) {
        return SignInFailure.expected(
                "the user has not signed in to %s with %s in this browser"
                        .formatted(site.origin(), client.configUrl().origin()),
                "Expect this before the first navigator.credentials.get().");
    }

    private ProviderLink linkOf(RenderFrameHost site, IdentityRequest.Client client) {
        return new ProviderLink(
                parts.fetchesFor(host),
                new ProviderRequests(site.origin(), site.top().origin(), client));
    }
}
