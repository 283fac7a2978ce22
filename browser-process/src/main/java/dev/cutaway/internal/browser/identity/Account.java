package dev.cutaway.internal.browser.identity;

import dev.cutaway.internal.protocol.codecs.JsonFields;
import dev.cutaway.internal.protocol.identity.IdentityRequest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One of <a href="https://w3c-fedid.github.io/FedCM/#idp-api-accounts-endpoint">the user's accounts</a> with a provider.
 */
record Account(JsonFields json) {
    String id() {
        return text("id");
    }

    String text(String member) {
        return json.string(member).orElse("");
    }

    boolean isValid() {
        return !id().isEmpty() && !names().isEmpty();
    }

    /** As the chooser shows it. */
    String label() {
        List<String> names = names();
        return names.size() == 1 ? names.get(0) : "%s (%s)".formatted(names.get(0), names.get(1));
    }

    boolean isCalled(String answer) {
        return id().equals(answer) || label().equals(answer) || names().contains(answer);
    }

    /** Whether the provider says that the user has signed up to this site; empty if it keeps no list. */
    Optional<Boolean> approves(String clientId) {
        return json.has("approved_clients")
                ? Optional.of(json.strings("approved_clients").contains(clientId))
                : Optional.empty();
    }

    boolean fits(IdentityRequest.Provider asked, ProviderConfig config) {
        List<String> domains = json.strings("domain_hints");
        return (asked.loginHint().isEmpty() || json.strings("login_hints").contains(asked.loginHint()))
                && (asked.domainHint().isEmpty()
                        || (asked.domainHint().equals("any")
                                ? !domains.isEmpty()
                                : domains.contains(asked.domainHint())))
                && config.accountLabel()
                        .map(json.strings("label_hints")::contains)
                        .orElse(true);
    }

    private List<String> names() {
        return Stream.of("name", "username", "email", "tel")
                .map(this::text)
                .filter(name -> !name.isBlank())
                .toList();
    }
}
