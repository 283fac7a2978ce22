package dev.cutaway.internal.browser.identity;

import dev.cutaway.internal.protocol.codecs.JsonFields;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Asks one provider on behalf of one site, and checks its answers. */
record ProviderLink(ProviderFetches fetches, ProviderRequests requests) {
    Url configUrl() {
        return requests.client().configUrl();
    }

    Origin origin() {
        return configUrl().origin();
    }

    /** Both files are asked for at once. A site shares its cookies with its own provider anyway, so there the well-known one does not count. */
    void fetchConfig(Consumer<ProviderConfig> done, Consumer<SignInFailure> failed) {
        if (!configUrl().isHttp() || !configUrl().isPotentiallyTrustworthy()) {
            failed.accept(SignInFailure.of(
                    "the configURL %s is not secure".formatted(configUrl()), "Serve the provider over HTTPS."));
            return;
        }
        fetches.sendBoth(requests.wellKnown(), requests.config(), (listing, content) -> {
            ProviderConfig config =
                    new ProviderConfig(configUrl(), content.json().orElse(JsonFields.EMPTY));
            flawIn(content, "config file", configUrl())
                    .or(config::flaw)
                    .or(() -> flawInListing(listing, config))
                    .ifPresentOrElse(failed, () -> done.accept(config));
        });
    }

    private Optional<SignInFailure> flawInListing(ProviderFetches.Answer listing, ProviderConfig config) {
        return requests.site().isSameSite(origin())
                ? Optional.empty()
                : flawIn(listing, "well-known file", ProviderConfig.wellKnownFileOf(configUrl()))
                        .or(() -> config.flawUnder(listing.json().orElseThrow()));
    }

    /** There is at least one, or a failure. */
    void fetchAccounts(ProviderConfig config, Consumer<List<Account>> done, Consumer<SignInFailure> failed) {
        Url endpoint = config.required(ProviderConfig.ACCOUNTS);
        fetches.send(requests.accounts(endpoint), answer -> {
            List<Account> accounts = answer.json().orElse(JsonFields.EMPTY).objects("accounts").stream()
                    .map(Account::new)
                    .toList();
            if (answer.status() == 401 || (answer.flaw().isEmpty() && accounts.isEmpty())) {
                failed.accept(
                        SignInFailure.expected(
                                "%s gives no account, so the user counts as signed out of %s"
                                        .formatted(endpoint, origin()),
                                "Sign in there first. Its session cookie must be SameSite=None; Secure to go with this request."));
            } else if (answer.flaw().isPresent()) {
                failed.accept(flawIn(answer, "accounts endpoint", endpoint).orElseThrow());
            } else if (!accounts.stream().allMatch(Account::isValid)
                    || accounts.stream().map(Account::id).distinct().count() < accounts.size()) {
                failed.accept(SignInFailure.of(
                        "%s lists an account that is incomplete, or has the id of another".formatted(endpoint),
                        "Give each an id of its own, as a string, and a name, email, username or tel."));
            } else {
                done.accept(accounts);
            }
        });
    }

    static Optional<SignInFailure> flawIn(ProviderFetches.Answer answer, String role, Url url) {
        return answer.flaw()
                .map(
                        flaw -> SignInFailure.of(
                                "the %s %s %s".formatted(role, url, flaw),
                                "Have it answer with status 200, Content-Type: application/json and a JSON object, at this very URL."));
    }
}
