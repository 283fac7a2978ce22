package dev.cutaway.internal.browser.throttle;

import dev.cutaway.internal.protocol.findings.Blocked;
import dev.cutaway.internal.protocol.limits.LimitReached;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** Lets a page frame itself once, and no deeper, as Chromium's {@code IsSelfReferentialURL} does. */
final class RecursionThrottle implements NavigationThrottle {
    @Override
    public Optional<NavigationVerdict> willRequest(Hop hop) {
        long copies = hop.ancestors().stream()
                .filter(ancestor -> ancestor.url().equalsIgnoringFragment(hop.url()))
                .count();
        return copies > 1 && !hop.url().hasScheme("about") && !hop.submitsForm()
                ? Optional.of(new NavigationVerdict.Drop(new FramesItself(hop.url())))
                : Optional.empty();
    }

    record FramesItself(Url url) implements Blocked, LimitReached {
        @Override
        public String why() {
            return url + " already stands twice above this frame";
        }

        @Override
        public String symptom() {
            return "A frame for " + url + " stayed empty.";
        }

        @Override
        public String fix() {
            return "Do not let a page frame itself without end.";
        }
    }
}
