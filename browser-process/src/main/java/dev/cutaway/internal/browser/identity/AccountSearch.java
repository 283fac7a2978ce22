package dev.cutaway.internal.browser.identity;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.protocol.codecs.JsonFields;
import dev.cutaway.internal.protocol.identity.IdentityRequest;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds the accounts that one provider has for a sign-in, with no word to the user. */
record AccountSearch(
        IdentityParts parts,
        RenderFrameHost host,
        IdentityRequest request,
        IdentityRequest.Provider asked,
        ProviderLink link) {
    /** What a search finds. */
    sealed interface Result {}

    /** @param metadata the site's, as the provider has it */
    record Found(AccountSearch search, ProviderConfig config, List<Account> accounts, JsonFields metadata)
            implements Result {}

    /**
     * The user may be offered the provider's sign-in page.
     *
     * @param asked whether the provider has been asked for accounts
     */
    record SignedOut(AccountSearch search, ProviderConfig config, boolean asked, SignInFailure cause)
            implements Result {}

    record Failed(SignInFailure cause) implements Result {}

    void start(Optional<ProviderConfig> known, Consumer<Result> done) {
        boolean silent = request.mediation() == IdentityRequest.Mediation.SILENT;
        Consumer<SignInFailure> failed = cause -> done.accept(new Failed(cause));
        SignInFailure signedOut = SignInFailure.expected(
                "the browser knows that the user is signed out of %s, so it does not ask for accounts"
                        .formatted(link.origin()),
                "When the user signs in, the provider must send Set-Login: logged-in, or call navigator.login.setStatus().");
        if (silent && !parts.mayLink(host, link.origin())) {
            failed.accept(SignInFailure.expected(
                    "the mediation is silent, and the user has never signed in to %s with %s"
                            .formatted(host.origin(), link.origin()),
                    "Call again with the default mediation."));
        } else if (!login().equals(Optional.of(false))) {
            known.ifPresentOrElse(
                    config -> findAccounts(config, done),
                    () -> link.fetchConfig(config -> findAccounts(config, done), failed));
        } else if (request.active() && !silent) {
            link.fetchConfig(config -> done.accept(new SignedOut(this, config, false, signedOut)), failed);
        } else {
            failed.accept(signedOut);
        }
    }

    Optional<Boolean> login() {
        return parts.store().loginAt(IdentityStore.keyOf(link.origin(), host));
    }

    boolean discloses(Account account) {
        return !asked.fields().isEmpty() && !parts.isReturning(host, asked.client(), account);
    }

    /** A provider that claims a signed-in user gets cookies at every call, so it must not be able to fail unseen. */
    private void findAccounts(ProviderConfig config, Consumer<Result> done) {
        boolean shows =
                (login().isPresent() || request.active()) && request.mediation() != IdentityRequest.Mediation.SILENT;
        Consumer<SignInFailure> none =
                cause -> done.accept(shows ? new SignedOut(this, config, true, cause) : new Failed(cause));
        link.fetchAccounts(
                config,
                all -> {
                    parts.store().setLogin(IdentityStore.keyOf(link.origin(), host), true);
                    List<Account> fitting = all.stream()
                            .filter(account -> account.fits(asked, config))
                            .toList();
                    if (fitting.isEmpty()) {
                        none.accept(
                                SignInFailure.expected(
                                        "none of the %d accounts of %s fits the loginHint, the domainHint and the config's account_label"
                                                .formatted(all.size(), link.origin()),
                                        "Leave the hint out, or list it in the account's login_hints, domain_hints or label_hints."));
                    } else {
                        fetchPictures(all);
                        fetchMetadata(
                                config, fitting, metadata -> done.accept(new Found(this, config, fitting, metadata)));
                    }
                },
                cause -> {
                    parts.store().setLogin(IdentityStore.keyOf(link.origin(), host), false);
                    none.accept(cause);
                });
    }

    /** Of all accounts, or the provider could tell the site's hint by them. */
    private void fetchPictures(List<Account> all) {
        all.stream()
                .flatMap(account -> Url.parse(account.text("picture")).stream())
                .filter(url -> url.isHttp() && url.isPotentiallyTrustworthy())
                .distinct()
                .limit(100)
                .forEach(url -> link.fetches().send(link.requests().picture(url), unused -> {}));
    }

    private void fetchMetadata(ProviderConfig config, List<Account> accounts, Consumer<JsonFields> done) {
        config.endpoint(ProviderConfig.METADATA)
                .filter(unused ->
                        link.requests().isInOtherSite() || accounts.stream().anyMatch(this::discloses))
                .ifPresentOrElse(
                        endpoint -> link.fetches()
                                .send(
                                        link.requests().metadata(endpoint),
                                        answer -> done.accept(answer.json()
                                                .filter(unused -> answer.flaw().isEmpty())
                                                .orElse(JsonFields.EMPTY))),
                        () -> done.accept(JsonFields.EMPTY));
    }
}
