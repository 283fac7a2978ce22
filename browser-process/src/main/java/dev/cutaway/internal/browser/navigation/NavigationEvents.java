package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.throttle.NavigationVerdict;
import dev.cutaway.internal.browser.throttle.NotSimulated;
import dev.cutaway.internal.protocol.limits.LimitReached;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.internal.web.url.Url;
import java.util.Locale;
import java.util.Optional;

/** Traces one navigation, under the names of Chromium's {@code WebContentsObserver}. */
public record NavigationEvents(Tracer tracer, FrameTreeNode frame, int id) {
    Data about(Url url) {
        return frame.describe().and("navigation", id).and("url", url);
    }

    void didStart(Url url, HistoryHandling history, boolean sameDocument) {
        String handling = history.name().toLowerCase(Locale.ROOT);
        emit("DidStartNavigation", about(url).and("history", handling).and("sameDocument", sameDocument));
    }

    void didRedirect(Url url) {
        emit("DidRedirectNavigation", about(url));
    }

    void readyToCommit(Url url, RenderFrameHost host) {
        emit("ReadyToCommitNavigation", about(url).and("host", host).and("process", host.process()));
    }

    void hostChanged(RenderFrameHost old, RenderFrameHost next) {
        emit(
                "RenderFrameHostChanged",
                about(next.url()).and("oldHost", old).and("host", next).and("process", next.process()));
    }

    void didCommit(Url url, Optional<NetError> error, boolean fromCache) {
        didFinish(about(url).and("committed", true).and("error", error), false, fromCache);
    }

    void didCommitSameDocument(Url url) {
        didFinish(about(url).and("committed", true), true, false);
    }

    void didAbort(Url url, boolean sameDocument) {
        didFinish(about(url).and("committed", false).and("error", NetError.ERR_ABORTED), sameDocument, false);
    }

    void decide(String name, Reason reason, Url url) {
        tracer.decision(name, reason, about(url));
    }

    /** The user is warned of a verdict that is Cutaway's own and no browser's. */
    void didJudge(String decision, NavigationVerdict verdict, Url url) {
        tracer.decision(decision, verdict.reason(), about(url).and("fate", verdict.label()));
        if (verdict.reason() instanceof NotSimulated gap) {
            tracer.warning("not-simulated", gap.why());
        } else if (verdict.reason() instanceof LimitReached limit) {
            tracer.warning("limit", limit.why());
        }
    }

    private void didFinish(Data data, boolean sameDocument, boolean fromCache) {
        emit("DidFinishNavigation", data.and("sameDocument", sameDocument).and("fromCache", fromCache));
    }

    private void emit(String name, Data data) {
        tracer.causeWhatFollows(tracer.event("navigation", name, data));
    }
}
