package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.CommittedDocument;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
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

    /** Kills the renderer and returns false if it has lied. */
    static boolean passes(RenderFrameHost host, DidCommit claim) {
        RenderProcessHost process = host.process();
        CommittedDocument expected = host.document();
        if (claim.url().equals(expected.url()) && claim.origin().equals(expected.origin())) {
            return true;
        }
        if (expected.isErrorPage() && !claim.origin().isOpaque()) {
            process.killFor(
                    BadMessage.RFH_ERROR_PROCESS_NON_UNIQUE_ORIGIN_COMMIT,
                    "gave an error page the origin " + claim.origin());
        } else if (process.lock().equals(Optional.of(ProcessLock.ERROR_PAGES))) {
            process.killFor(BadMessage.RFH_ERROR_PROCESS_NON_ERROR_COMMIT, "claimed to have committed " + claim.url());
        } else if (allowsUrl(host, claim.url()) && allowsOrigin(host, claim.origin())) {
            // Within its lock a renderer is believed: this is all that a model without locks can do.
            host.setDocument(expected.claimedAs(claim.url(), claim.origin()));
            return true;
        }
        return false;
    }

    static boolean allowsUrl(RenderFrameHost host, Url url) {
        RenderProcessHost process = host.process();
        if (url.origin().isOpaque()
                || process.lock()
                        .filter(lock -> lock.scope().covers(url.origin()))
                        .isPresent()) {
            return true;
        }
        process.killFor(BadMessage.RFH_CAN_COMMIT_URL_BLOCKED, "claimed to have committed " + url);
        return false;
    }

    private static boolean allowsOrigin(RenderFrameHost host, Origin origin) {
        if (host.process().canHost(origin)) {
            return true;
        }
        host.process()
                .killFor(BadMessage.RFH_INVALID_ORIGIN_ON_COMMIT, "claimed to have committed the origin " + origin);
        return false;
    }
}
