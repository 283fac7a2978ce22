package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.CommittedDocument;
import dev.cutaway.internal.browser.process.BadMessage;
import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.protocol.navigation.DidCommit;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** Compares what a renderer says that it committed with what it was told to, and with its process lock. */
final class CommitCheck {
    private CommitCheck() {}

    /** What a renderer is to be killed for. */
    record Violation(BadMessage code, String deed) {}

    /** The first matching rule wins. Within its lock a renderer is believed: that is all that a model without locks can do. */
    static Optional<Violation> ofCommit(CommittedDocument expected, DidCommit claim, RenderProcessHost process) {
        if (claim.url().equals(expected.url()) && claim.origin().equals(expected.origin())) {
            return Optional.empty();
        }
        if (expected.isErrorPage() && !claim.origin().isOpaque()) {
            return violation(
                    BadMessage.RFH_ERROR_PROCESS_NON_UNIQUE_ORIGIN_COMMIT,
                    "gave an error page the origin " + claim.origin());
        }
        if (process.lock().filter(ProcessLock::isForErrorPages).isPresent()) {
            return violation(BadMessage.RFH_ERROR_PROCESS_NON_ERROR_COMMIT, "claimed to have committed " + claim.url());
        }
        return ofUrl(claim.url(), process).or(() -> ofOrigin(claim.origin(), process));
    }

    static Optional<Violation> ofUrl(Url url, RenderProcessHost process) {
        Optional<ProcessLock> lock = process.lock();
        if (url.origin().isOpaque()
                || process.canHost(url.origin())
                || (lock.isPresent() && lock.get().scope().covers(url.origin()))) {
            return Optional.empty();
        }
        return violation(BadMessage.RFH_CAN_COMMIT_URL_BLOCKED, "claimed to have committed " + url);
    }

    private static Optional<Violation> ofOrigin(Origin origin, RenderProcessHost process) {
        return process.canHost(origin)
                ? Optional.empty()
                : violation(BadMessage.RFH_INVALID_ORIGIN_ON_COMMIT, "claimed to have committed the origin " + origin);
    }

    private static Optional<Violation> violation(BadMessage code, String deed) {
        return Optional.of(new Violation(code, deed));
    }
}
