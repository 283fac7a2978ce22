package dev.cutaway.internal.browser.identity;

import dev.cutaway.internal.protocol.codecs.JsonFields;
import dev.cutaway.internal.web.url.Hosts;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A provider's <a href="https://w3c-fedid.github.io/FedCM/#fetch-config-file">config file</a>, and the rules that it must meet. */
record ProviderConfig(Url url, JsonFields json) {
    static final String ACCOUNTS = "accounts_endpoint";
    static final String TOKEN = "id_assertion_endpoint";
    static final String LOGIN = "login_url";
    static final String METADATA = "client_metadata_endpoint";
    static final String DISCONNECT = "disconnect_endpoint";

    /** A site has only one, so that its address cannot tell the provider which page asks. */
    static Url wellKnownFileOf(Url config) {
        String host = Hosts.isLoopback(config.host())
                ? config.hostAndPort()
                : config.site().domain();
        return Url.of("%s://%s/.well-known/web-identity".formatted(config.scheme(), host));
    }

    /** Empty if it is missing, or of another origin. */
    Optional<Url> endpoint(String name) {
        return json.string(name).flatMap(url::resolve).filter(url.origin()::isSameOrigin);
    }

    /** For those that {@link #flaw} has checked. */
    Url required(String name) {
        return endpoint(name).orElseThrow();
    }

    Optional<String> accountLabel() {
        return json.string("account_label");
    }

    Optional<SignInFailure> flaw() {
        return Stream.of(ACCOUNTS, TOKEN, LOGIN)
                .filter(name -> endpoint(name).isEmpty())
                .findFirst()
                .map(this::lacks);
    }

    SignInFailure lacks(String name) {
        return SignInFailure.of(
                "the config file %s has no %s of its own origin".formatted(url, name),
                "Give it %s, as a path or as a URL of %s.".formatted(name, url.origin()));
    }

    Optional<SignInFailure> flawUnder(JsonFields wellKnown) {
        Url file = wellKnownFileOf(url);
        List<String> listed = wellKnown.strings("provider_urls");
        if (wellKnown.has(ACCOUNTS) && wellKnown.has(LOGIN)) {
            return Stream.of(ACCOUNTS, LOGIN)
                    .filter(name ->
                            !wellKnown.string(name).flatMap(file::resolve).equals(endpoint(name)))
                    .findFirst()
                    .map(name -> SignInFailure.of(
                            "%s and the config file %s differ in their %s".formatted(file, url, name),
                            "Give both the same %s and %s.".formatted(ACCOUNTS, LOGIN)));
        }
        if (listed.size() > 1) {
            return Optional.of(SignInFailure.of(
                    "%s lists %d provider_urls, and the choice among them could tell the provider which site asks"
                            .formatted(file, listed.size()),
                    "List one, or give the well-known file the %s and %s that all share.".formatted(ACCOUNTS, LOGIN)));
        }
        return listed.stream().map(file::resolve).anyMatch(Optional.of(url)::equals)
                ? Optional.empty()
                : Optional.of(SignInFailure.of(
                        "%s does not list %s, whose address could thus tell the provider which site asks"
                                .formatted(file, url),
                        "Put exactly that URL in provider_urls."));
    }
}
