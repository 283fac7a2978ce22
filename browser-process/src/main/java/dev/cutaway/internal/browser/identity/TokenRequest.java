package dev.cutaway.internal.browser.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.protocol.codecs.JsonFields;
import dev.cutaway.internal.protocol.findings.Evidence;
import dev.cutaway.internal.protocol.identity.IdentityResult;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The one request that names both the user and the site: https://w3c-fedid.github.io/FedCM/#fetch-identity-assertion
 *
 * @param didOpenWindow gets what closes a window that the provider asks for
 */
record TokenRequest(
        Candidate chosen, boolean automatic, Consumer<Runnable> didOpenWindow, Consumer<IdentityResult> done) {
    void send() {
        AccountSearch search = chosen.search();
        Account account = chosen.account();
        ResourceRequest request = search.link()
                .requests()
                .token(
                        endpoint(),
                        search.asked(),
                        account,
                        search.discloses(account),
                        automatic,
                        search.request().active());
        search.link().fetches().send(request, this::read);
    }

    private Url endpoint() {
        return chosen.found().config().required(ProviderConfig.TOKEN);
    }

    private void read(ProviderFetches.Answer answer) {
        JsonFields json = answer.json().orElse(JsonFields.EMPTY);
        Optional<Url> next = json.string("continue_on")
                .flatMap(endpoint()::resolve)
                .filter(endpoint().origin()::isSameOrigin);
        if (json.has("error")) {
            JsonFields error = json.object("error");
            String code = error.string("error").or(() -> error.string("code")).orElse("");
            Optional<Url> help = error.string("url")
                    .flatMap(endpoint()::resolve)
                    .filter(url ->
                            url.isPotentiallyTrustworthy() && endpoint().site().contains(url));
            decline(
                    code,
                    help,
                    SignInFailure.expected(
                            "%s answers with the error \"%s\"".formatted(endpoint(), code),
                            "See why the provider refuses this account or client."));
        } else if (answer.status() == 0) {
            decline(
                    "",
                    Optional.empty(),
                    SignInFailure.of(
                            "the token endpoint %s %s"
                                    .formatted(endpoint(), answer.flaw().orElseThrow()),
                            "It must not redirect, and must send Access-Control-Allow-Origin: %s with Access-Control-Allow-Credentials: true."
                                    .formatted(chosen.search().host().origin())));
        } else if (answer.flaw().isPresent()) {
            decline(
                    codeOf(answer.status()),
                    Optional.empty(),
                    ProviderLink.flawIn(answer, "token endpoint", endpoint()).orElseThrow());
        } else if (json.has("token")) {
            issue(json.serialized("token").orElseThrow(), chosen.account().id());
        } else if (next.isPresent() && !automatic) {
            continueOn(next.get());
        } else if (json.has("continue_on")) {
            fail(SignInFailure.of(
                    "%s answers with a continue_on %s"
                            .formatted(
                                    endpoint(),
                                    automatic ? "to a sign-in that the user did not ask for" : "of another origin"),
                    "Send one only where is_auto_selected is false, and keep it on the provider's origin."));
        } else {
            decline(
                    "",
                    Optional.empty(),
                    SignInFailure.of(
                            "%s answers with no token".formatted(endpoint()),
                            "Send a token, an error or a continue_on."));
        }
    }

    private static String codeOf(int status) {
        return switch (status) {
            case 500 -> "server_error";
            case 503 -> "temporarily_unavailable";
            default -> "";
        };
    }

    private void continueOn(Url url) {
        AccountSearch search = chosen.search();
        didOpenWindow.accept(search.parts().windows().open(search.host(), url, true, outcome -> {
            if (outcome instanceof ProviderWindows.Outcome.Resolved resolved) {
                issue(
                        resolved.token(),
                        resolved.accountId().orElse(chosen.account().id()));
            } else {
                fail(SignInFailure.expected(
                        "the window %s was closed without a token".formatted(url),
                        "Have it call IdentityProvider.resolve(token)."));
            }
        }));
    }

    private void issue(byte[] token, String accountId) {
        AccountSearch search = chosen.search();
        IdentityParts parts = search.parts();
        // A token from a window has been in no response, where it would be recognized.
        Evidence.STORED.tell(parts.environment().tracer(), Data.of("name", "token", "value", unquoted(token)));
        parts.store().connect(search.host(), search.link().origin(), accountId);
        parts.explain(
                search.host(), new Issued(search.link().origin(), search.host().origin()));
        done.accept(new IdentityResult.Issued(token, search.link().configUrl(), automatic));
    }

    private static String unquoted(byte[] token) {
        String json = new String(token, UTF_8);
        return JsonFields.parse(("{\"token\":" + json + "}").getBytes(UTF_8))
                .flatMap(each -> each.string("token"))
                .orElse(json);
    }

    private void fail(SignInFailure failure) {
        chosen.search().parts().explain(chosen.search().host(), failure);
        done.accept(new IdentityResult.Failed());
    }

    private void decline(String code, Optional<Url> help, SignInFailure failure) {
        AccountSearch search = chosen.search();
        RenderFrameHost host = search.host();
        search.parts().explain(host, failure);
        search.parts()
                .dialogs()
                .show(
                        host,
                        "Cannot sign in to %s with %s"
                                .formatted(
                                        host.origin().host(),
                                        search.link().origin().host()),
                        List.of());
        done.accept(new IdentityResult.Declined(code, help.map(Url::href).orElse("")));
    }

    record Issued(Origin provider, Origin site) implements Reason {
        @Override
        public String why() {
            return "%s has issued a token for %s, and that is all that the page gets".formatted(provider, site);
        }
    }
}
