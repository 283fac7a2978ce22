package dev.cutaway.internal.browser.identity;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.protocol.identity.IdentityRequest;
import dev.cutaway.internal.protocol.identity.IdentityResult;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.FormEncoding;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** One call of {@code navigator.credentials.get}: https://w3c-fedid.github.io/FedCM/#create-identity-credential */
final class SignIn {
    private static final Duration LONGEST_DELAY = Duration.ofMinutes(1);
    private static final String OFFER_A_BUTTON = "Offer a button that calls again with mode: 'active'.";

    private final IdentityParts parts;
    private final RenderFrameHost host;
    private final IdentityRequest request;
    private final ProviderFetches fetches;
    private final CompletableFuture<IdentityResult> result = new CompletableFuture<>();
    private Runnable closeWindow = () -> {};
    private boolean triedLogin;

    SignIn(IdentityParts parts, RenderFrameHost host, IdentityRequest request) {
        this.parts = parts;
        this.host = host;
        this.request = request;
        fetches = parts.fetchesFor(host);
    }

    RenderFrameHost host() {
        return host;
    }

    boolean isActiveMode() {
        return request.active();
    }

    CompletableFuture<IdentityResult> result() {
        return result;
    }

    void start() {
        Optional<String> mustAsk = parts.store().obstacleToAutomatic(host);
        if (request.active()
                && !host.activity().hasTransientActivation(parts.environment().now())) {
            fail(SignInFailure.of(
                    "the mode is active, and %s has no user activation".formatted(host.url()),
                    "Call it in a click's listener."));
        } else if (!request.active() && parts.store().isCoolingDown(host)) {
            failUnseen(List.of(SignInFailure.expected(
                    "the user has dismissed the chooser on %s, so the browser shows none unasked for two hours or more"
                            .formatted(host.top().origin()),
                    OFFER_A_BUTTON)));
        } else if (isSilent() && mustAsk.isPresent()) {
            failUnseen(List.of(notSilently(mustAsk.get())));
        } else {
            search(Optional.empty());
        }
    }

    /** Ends it at once, with its requests and its window. */
    void cancel(String cause) {
        if (!result.isDone()) {
            parts.explain(host, new Cancelled(cause));
            finish(new IdentityResult.Failed());
        }
    }

    /** @param known a config file that need not be fetched again */
    private void search(Optional<ProviderConfig> known) {
        List<CompletableFuture<AccountSearch.Result>> searches = new ArrayList<>();
        for (IdentityRequest.Provider asked : request.providers()) {
            ProviderLink link = new ProviderLink(
                    fetches, new ProviderRequests(host.origin(), host.top().origin(), asked.client()));
            CompletableFuture<AccountSearch.Result> search = new CompletableFuture<>();
            searches.add(search);
            new AccountSearch(parts, host, request, asked, link)
                    .start(known.filter(config -> config.url().equals(link.configUrl())), search::complete);
        }
        parts.environment()
                .sequence()
                .whenDone(CompletableFuture.allOf(searches.toArray(CompletableFuture<?>[]::new)), unused -> {
                    if (!result.isDone()) {
                        offer(searches.stream().map(CompletableFuture::join).toList());
                    }
                });
    }

    private void offer(List<AccountSearch.Result> results) {
        List<Candidate> candidates = new ArrayList<>();
        List<AccountSearch.SignedOut> signedOut = new ArrayList<>();
        List<SignInFailure> failures = new ArrayList<>();
        for (AccountSearch.Result each : results) {
            if (each instanceof AccountSearch.Found found) {
                found.accounts().forEach(account -> candidates.add(new Candidate(found, account)));
            } else if (each instanceof AccountSearch.SignedOut out) {
                signedOut.add(out);
                failures.add(out.cause());
            } else if (each instanceof AccountSearch.Failed failed) {
                failures.add(failed.cause());
            }
        }
        if (!candidates.isEmpty()) {
            failures.forEach(failure -> parts.explain(host, failure));
            choose(
                    candidates.stream()
                            .sorted(Comparator.comparing(each -> !each.isReturning()))
                            .toList(),
                    signedOut.isEmpty());
        } else if (signedOut.isEmpty()) {
            failUnseen(failures);
        } else if (triedLogin) {
            fail(signedOut.get(0).cause());
        } else {
            offerLogin(signedOut.get(0));
        }
    }

    private void offerLogin(AccountSearch.SignedOut out) {
        AccountSearch search = out.search();
        Origin provider = search.link().origin();
        triedLogin = true;
        if (!request.active()) {
            parts.explain(host, out.cause());
            if (!parts.dialogs()
                    .show(host, "Sign in to %s to continue".formatted(provider.host()), List.of())
                    .accepted()) {
                finish(new IdentityResult.Failed());
                return;
            }
        }
        closeWindow = parts.windows()
                .open(
                        host,
                        request.active()
                                ? out.config().required(ProviderConfig.LOGIN)
                                : loginUrl(out.config(), search.asked()),
                        false,
                        outcome -> {
                            if (outcome instanceof ProviderWindows.Outcome.ClosedByUser) {
                                fail(
                                        SignInFailure.expected(
                                                "the sign-in window of %s was closed before it called IdentityProvider.close()"
                                                        .formatted(provider),
                                                "Have the provider's page call IdentityProvider.close() once the user is signed in."));
                            } else if (search.login().equals(Optional.of(false))) {
                                fail(
                                        SignInFailure.of(
                                                "the sign-in window of %s closed itself without saying that the user is signed in"
                                                        .formatted(provider),
                                                "Send Set-Login: logged-in, or call navigator.login.setStatus(), before IdentityProvider.close()."));
                            } else {
                                search(Optional.of(out.config()).filter(unused -> out.asked()));
                            }
                        });
    }

    private static Url loginUrl(ProviderConfig config, IdentityRequest.Provider asked) {
        Url url = config.required(ProviderConfig.LOGIN);
        String hints = FormEncoding.serialize(
                Stream.of(Map.entry("login_hint", asked.loginHint()), Map.entry("domain_hint", asked.domainHint()))
                        .filter(hint -> !hint.getValue().isEmpty())
                        .toList());
        return hints.isEmpty()
                ? url
                : url.withQuery(url.query().map(own -> own + "&").orElse("") + hints);
    }

    private void choose(List<Candidate> candidates, boolean complete) {
        List<Candidate> known =
                candidates.stream().filter(Candidate::needsNoConsent).toList();
        Optional<String> mustAsk = request.mediation() == IdentityRequest.Mediation.REQUIRED
                ? Optional.of("the page requires it")
                : parts.store()
                        .obstacleToAutomatic(host)
                        .or(() -> known.size() == 1 && complete
                                ? Optional.empty()
                                : Optional.of(
                                        "there is no single account that the user has signed in to this site with"));
        if (mustAsk.isEmpty()) {
            parts.explain(host, new Automatic(host.origin()));
            parts.store().didSelectAutomatically(host);
            fetchToken(known.get(0), true);
        } else if (isSilent()) {
            failUnseen(List.of(notSilently(mustAsk.get())));
        } else {
            parts.explain(host, new Asks(candidates.size(), mustAsk.get()));
            ask(candidates);
        }
    }

    private void ask(List<Candidate> candidates) {
        List<String> labels =
                candidates.stream().map(each -> each.labelAmong(candidates)).toList();
        IdentityDialogs.Reply reply = parts.dialogs().show(host, Candidate.heading(candidates), labels);
        Optional<Candidate> chosen = candidates.stream()
                .filter(each -> reply.account()
                        .map(answer -> each.account().isCalled(answer)
                                || each.labelAmong(candidates).equals(answer))
                        .orElse(true))
                .findFirst();
        if (!reply.accepted()) {
            if (!request.active()) {
                parts.store().didDismiss(host);
            }
            fail(SignInFailure.expected("the user has dismissed the account chooser", OFFER_A_BUTTON));
        } else if (chosen.isEmpty()) {
            fail(SignInFailure.of(
                    "the step's answer \"%s\" is none of the accounts: %s"
                            .formatted(reply.account().orElse(""), String.join(", ", labels)),
                    "Answer with an account's id, name or email."));
        } else {
            parts.store().didChoose(host);
            fetchToken(chosen.get(), false);
        }
    }

    private void fetchToken(Candidate chosen, boolean automatic) {
        new TokenRequest(chosen, automatic, closer -> closeWindow = closer, this::finish).send();
    }

    private boolean isSilent() {
        return request.mediation() == IdentityRequest.Mediation.SILENT;
    }

    private static SignInFailure notSilently(String obstacle) {
        return SignInFailure.expected(
                "the mediation is silent, and " + obstacle, "Call again with the default mediation.");
    }

    private void fail(SignInFailure failure) {
        parts.explain(host, failure);
        finish(new IdentityResult.Failed());
    }

    /** A quick failure would tell the page that there was no dialog, and so no account. The delay is distributed as Chromium's is. */
    private void failUnseen(List<SignInFailure> failures) {
        failures.forEach(failure -> parts.explain(host, failure));
        if (request.active()) {
            finish(new IdentityResult.Failed());
            return;
        }
        long millis = (long) Math.min(
                Math.exp(parts.environment().random().nextGaussian(8.6, 1.4)), (double) LONGEST_DELAY.toMillis());
        parts.explain(host, new Delays(millis));
        parts.environment()
                .sequence()
                .postDelayed(Duration.ofMillis(millis), () -> finish(new IdentityResult.Failed()));
    }

    private void finish(IdentityResult outcome) {
        fetches.cancel();
        closeWindow.run();
        result.complete(outcome);
    }

    record Asks(int accounts, String cause) implements Reason {
        @Override
        public String why() {
            return "the browser shows the user %d of their accounts, which no renderer has seen, since %s"
                    .formatted(accounts, cause);
        }
    }

    record Automatic(Origin site) implements Reason {
        @Override
        public String why() {
            return "the user has signed in to %s with exactly one of the accounts before, so the browser takes it unasked"
                    .formatted(site);
        }
    }

    record Delays(long millis) implements Reason {
        @Override
        public String why() {
            return "the page hears of the failure only after a random %d ms, as if the user had dismissed a dialog"
                    .formatted(millis);
        }
    }

    record Cancelled(String cause) implements Reason {
        @Override
        public String why() {
            return "the sign-in ends with no further request or dialog, since " + cause;
        }
    }
}
