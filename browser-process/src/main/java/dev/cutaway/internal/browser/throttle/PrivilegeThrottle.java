package dev.cutaway.internal.browser.throttle;

import dev.cutaway.internal.browser.frame.CommittedDocument;
import dev.cutaway.internal.browser.history.Initiator;
import dev.cutaway.internal.protocol.builtin.Privilege;
import dev.cutaway.internal.protocol.findings.Blocked;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** Keeps web pages from opening files and the browser's own pages, and web content out of those pages. */
final class PrivilegeThrottle implements NavigationThrottle {
    @Override
    public Optional<NavigationVerdict> willRequest(Hop hop) {
        Url url = hop.url();
        Optional<CommittedDocument> internals =
                hop.parent().filter(parent -> Privilege.INTERNALS.isThatOf(parent.origin()));
        if (internals.isPresent() && !url.isAboutBlank()) {
            return Optional.of(
                    new NavigationVerdict.Drop(new NoWebContent(internals.get().url(), url)));
        }
        boolean ownPage = hop.rules().ownPage(url).isPresent();
        if (!ownPage && !url.hasScheme("file")) {
            return Optional.empty();
        }
        Privilege needed = Privilege.of(url.origin()).orElseThrow();
        // Nor may a page with the privilege put such a document inside one without it.
        return hop.initiator()
                .filter(initiator -> !needed.isThatOf(initiator.origin()))
                .map(Initiator::url)
                .or(() -> hop.parent()
                        .filter(parent -> !needed.isThatOf(parent.origin()))
                        .map(CommittedDocument::url))
                .map(page -> new NavigationVerdict.Drop(new OnlyForUser(page, url)));
    }

    record NoWebContent(Url page, Url url) implements Blocked {
        @Override
        public String why() {
            return "%s has the browser's own rights, so its frames load nothing, and not %s".formatted(page, url);
        }

        @Override
        public String symptom() {
            return "A frame in " + page + " stays empty.";
        }

        @Override
        public String fix() {
            return "Open the page in a tab of its own.";
        }
    }

    record OnlyForUser(Url page, Url url) implements Blocked {
        @Override
        public String why() {
            return "%s has more rights than %s, which therefore may neither open nor embed it".formatted(url, page);
        }

        @Override
        public String symptom() {
            return "Nothing happened when the page tried to open " + url + ".";
        }

        @Override
        public String fix() {
            return "Ask the user to type the address.";
        }
    }
}
