package dev.cutaway.internal.browser.identity;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An account that the user could sign in with, and where it was found. */
record Candidate(AccountSearch.Found found, Account account) {
    AccountSearch search() {
        return found.search();
    }

    boolean isReturning() {
        return search().parts().isReturning(search().host(), search().asked().client(), account);
    }

    boolean needsNoConsent() {
        return search().parts().needsNoConsent(search().host(), search().asked().client(), account);
    }

    /** As the chooser shows it among these. One user may have the same name and address with two providers. */
    String labelAmong(List<Candidate> all) {
        String label = account.label();
        return all.stream().filter(each -> each.account.label().equals(label)).count() == 1
                ? label
                : "%s as %s at %s"
                        .formatted(label, account.id(), search().link().origin().host());
    }

    /** The chooser's text above these accounts. */
    static String heading(List<Candidate> all) {
        AccountSearch first = all.get(0).search();
        ProviderRequests requests = first.link().requests();
        String deed = switch (first.request().context()) {
            case SIGNIN -> "Sign in to";
            case SIGNUP -> "Sign up to";
            case USE -> "Use";
            case CONTINUE -> "Continue to";
        };
        return "%s %s%s with %s"
                .formatted(
                        deed,
                        requests.site().host(),
                        requests.isInOtherSite() ? " on " + requests.top().host() : "",
                        all.stream()
                                .map(Candidate::found)
                                .distinct()
                                .map(Candidate::provider)
                                .collect(Collectors.joining(" or ")));
    }

    private static String provider(AccountSearch.Found found) {
        AccountSearch search = found.search();
        if (found.accounts().stream().noneMatch(search::discloses)) {
            return search.link().origin().host();
        }
        String terms = Stream.of("privacy_policy_url", "terms_of_service_url")
                .flatMap(name -> found.metadata().string(name).stream())
                .collect(Collectors.joining(" and "));
        return "%s (which shares your %s%s)"
                .formatted(
                        search.link().origin().host(),
                        String.join(", ", search.asked().fields()),
                        terms.isEmpty() ? "" : " under " + terms);
    }
}
