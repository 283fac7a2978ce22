package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.CommittedDocument;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.protocol.findings.OpenerSevered;
import dev.cutaway.internal.protocol.network.Report;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.policy.OpenerPolicy;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows {@code Cross-Origin-Opener-Policy} through a navigation. Every response counts, a redirect too,
 * and one mismatch is enough: https://html.spec.whatwg.org/multipage/browsers.html#coop-enforce
 */
final class OpenerPolicyStatus {
    private final FrameTreeNode frame;
    private final boolean fromInitialDocument;
    private Url url;
    private Origin origin;
    private OpenerPolicy policy;
    private @Nullable CoopMismatch mismatch;

    OpenerPolicyStatus(FrameTreeNode frame) {
        CommittedDocument current = frame.current().document();
        this.frame = frame;
        this.fromInitialDocument = current.isInitial();
        // A popup's empty document has its opener's policy, so that is the page to name.
        Optional<FrameTreeNode> opener = frame.opener();
        this.url = current.isInitial() && opener.isPresent()
                ? opener.get().tree().root().current().url()
                : current.url();
        this.origin = current.origin();
        this.policy = current.policies().opener();
    }

    static OpenerPolicy declaredIn(Headers headers, Url url, FrameTreeNode frame) {
        OpenerPolicy declared = OpenerPolicy.from(headers, url);
        boolean unknown = declared.value() == OpenerPolicy.Value.NOOPENER_ALLOW_POPUPS
                && !frame.tree().rules().knowsNoopenerAllowPopups();
        return unknown ? OpenerPolicy.UNSAFE_NONE : declared;
    }

    void enforceOnRedirect(Url nextUrl, Origin nextOrigin, OpenerPolicy next) {
        enforce(nextUrl, nextOrigin, next, true);
    }

    void enforce(Url nextUrl, Origin nextOrigin, OpenerPolicy next) {
        enforce(nextUrl, nextOrigin, next, false);
    }

    private void enforce(Url nextUrl, Origin nextOrigin, OpenerPolicy next, boolean redirect) {
        if (frame.isMainFrame()
                && mismatch == null
                && policy.requiresGroupSwitch(origin, next, nextOrigin, fromInitialDocument)) {
            mismatch = new CoopMismatch(nextUrl, redirect, next, url, policy);
        }
        url = nextUrl;
        origin = nextOrigin;
        policy = next;
    }

    Optional<Reason> mismatch() {
        return Optional.ofNullable(mismatch);
    }

    /** What the windows that stay behind lose, if there are any. */
    Optional<WindowsCutOff> severedWindows() {
        List<Integer> others = frame.current().group().mirror().otherWindows(frame.tree());
        if (mismatch == null || others.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new WindowsCutOff(mismatch, frame.tree().tab(), others.get(0)));
    }

    /** For each side that asks, if a window is cut off: https://html.spec.whatwg.org/multipage/browsers.html#coop-reporting */
    List<Report> reports() {
        CoopMismatch cause = mismatch;
        if (cause == null || severedWindows().isEmpty()) {
            return List.of();
        }
        return Stream.concat(
                        Report.of(cause.url(), cause.after(), "navigation-to-response").stream(),
                        Report.of(cause.oldUrl(), cause.before(), "navigation-from-response").stream())
                .toList();
    }

    record CoopMismatch(Url url, boolean redirect, OpenerPolicy after, Url oldUrl, OpenerPolicy before)
            implements Reason {
        @Override
        public String why() {
            String response = redirect ? "The redirect at " + url : url.toString();
            if (after.value() == before.value()) {
                return "%s and %s both have Cross-Origin-Opener-Policy: %s, but are different origins"
                        .formatted(response, oldUrl, after);
            }
            return "%s has %s, but %s has %s".formatted(response, header(after), oldUrl, header(before));
        }

        private static String header(OpenerPolicy policy) {
            return policy.isUnsafeNone() ? "no Cross-Origin-Opener-Policy" : "Cross-Origin-Opener-Policy: " + policy;
        }
    }

    record WindowsCutOff(CoopMismatch mismatch, int severedTab, int otherTab) implements OpenerSevered {
        @Override
        public String why() {
            return mismatch.why() + ", so tab %d is cut off from tab %d".formatted(severedTab, otherTab);
        }

        @Override
        public String symptom() {
            return "Tabs %d and %d have lost each other for good: window.opener is null, and the handle from window.open reads as closed."
                    .formatted(otherTab, severedTab);
        }

        @Override
        public String fix() {
            String header = mismatch.after().isUnsafeNone()
                    ? "Send Cross-Origin-Opener-Policy: same-origin-allow-popups on %s, if it must keep the windows that it opens"
                            .formatted(mismatch.oldUrl())
                    : "Leave Cross-Origin-Opener-Policy off " + mismatch.url();
            return header + ", or pass the result on a BroadcastChannel instead of through the opener.";
        }
    }
}
