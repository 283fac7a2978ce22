package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.CommittedDocument;
import dev.cutaway.internal.browser.frame.FrameObserver;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.network.SiteReports;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.frame.WindowAccessReporter;
import dev.cutaway.internal.protocol.frame.WindowAccessReporterIpc;
import dev.cutaway.internal.protocol.network.Report;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.policy.Disposition;
import dev.cutaway.internal.web.policy.OpenerPolicy;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Receiver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Finds the pages that can reach each other only because {@code Cross-Origin-Opener-Policy-Report-Only} is not enforced,
 * and reports when they do: https://html.spec.whatwg.org/multipage/browsers.html#coop-check-access-report. As in Chromium,
 * only a main frame's window is watched, and only a page's first use of it is reported.
 */
public final class WindowAccessWatch implements FrameObserver {
    /**
     * @param virtualGroup the browsing context group that the page would be in
     * @param firstUrl what its tab was opened for
     * @param firstAsker who opened it, and so knows that URL
     */
    private record Standing(int virtualGroup, Url firstUrl, Optional<Origin> firstAsker, String referrer) {}

    private final Environment environment;
    private final SiteReports reports;
    private final Map<RenderFrameHost, Standing> pages = new HashMap<>();
    private final Map<RenderFrameHost, List<Runnable>> onLeaving = new HashMap<>();
    private int virtualGroups;

    public WindowAccessWatch(Environment environment, SiteReports reports) {
        this.environment = environment;
        this.reports = reports;
    }

    void willCommit(RenderFrameHost next, Url asked, String referrer, boolean switchesGroup) {
        RenderFrameHost current = next.frame().current();
        Standing old = pages.get(current);
        if (old != null) {
            pages.put(
                    next,
                    new Standing(
                            switchesGroup ? ++virtualGroups : old.virtualGroup(),
                            current.document().isInitial() ? asked : old.firstUrl(),
                            old.firstAsker(),
                            referrer));
        }
    }

    @Override
    public void documentCreated(RenderFrameHost page) {
        if (!page.frame().isMainFrame()) {
            return;
        }
        int group = pages.computeIfAbsent(page, this::standingOfNewTab).virtualGroup();
        for (RenderFrameHost other : page.group().mirror().pages()) {
            if (other.isActive() && standing(other).virtualGroup() != group && (isTrying(page) || isTrying(other))) {
                monitor(page, other);
                monitor(other, page);
            }
        }
    }

    @Override
    public void hostStateChanged(RenderFrameHost host, RenderFrameHost.State before) {
        if (before == RenderFrameHost.State.ACTIVE) {
            stopMonitors(host);
        }
    }

    @Override
    public void hostDestroyed(RenderFrameHost host) {
        stopMonitors(host);
        pages.remove(host);
    }

    private Standing standingOfNewTab(RenderFrameHost blank) {
        int group = blank.frame()
                .opener()
                .map(opener -> standing(opener.tree().root().current()).virtualGroup())
                .orElseGet(() -> ++virtualGroups);
        return new Standing(
                group,
                Url.ABOUT_BLANK,
                blank.frame().opener().map(opener -> opener.current().origin()),
                "");
    }

    private Standing standing(RenderFrameHost page) {
        return Objects.requireNonNull(pages.get(page));
    }

    private static boolean isTrying(RenderFrameHost page) {
        OpenerPolicy policy = page.document().policies().opener();
        return page.url().isHttp()
                && (policy.reportOnly() != OpenerPolicy.Value.UNSAFE_NONE
                        || policy.reportOnlyTo().isPresent());
    }

    private void monitor(RenderFrameHost user, RenderFrameHost used) {
        Optional<Report> from = reportFor(user, used, "access-from-coop-page-to-");
        Optional<Report> to = reportFor(used, user, "access-to-coop-page-from-");
        Pipe<WindowAccessReporter> pipe = Pipe.create(WindowAccessReporterIpc.TYPE);
        Receiver<WindowAccessReporter> receiver = pipe.receiver().bind(environment.sequence(), (property, source) -> {
            environment
                    .tracer()
                    .decision(
                            "ReportOnlyPolicy",
                            new WouldFail(user.url(), property, used.url()),
                            user.frame().describe());
            from.ifPresent(report -> reports.queue(user.userContext(), report.forAccess(property, source)));
            // Where another page's script stands is that page's secret.
            to.ifPresent(report -> reports.queue(user.userContext(), report.forAccess(property, Optional.empty())));
        });
        for (RenderFrameHost page : List.of(user, used)) {
            onLeaving.computeIfAbsent(page, unused -> new ArrayList<>()).add(receiver::close);
        }
        Optional<Report> observable =
                from.map(report -> new Report("coop-access-violation", report.url(), Optional.empty(), report.body()));
        user.connection().frame().monitorAccess(used.frame().id(), observable, pipe.remote());
    }

    private void stopMonitors(RenderFrameHost page) {
        Optional.ofNullable(onLeaving.remove(page)).ifPresent(closers -> closers.forEach(Runnable::run));
    }

    /** Empty unless the page has a policy on trial. It learns the other's URL only if that is of its own origin. */
    private Optional<Report> reportFor(RenderFrameHost page, RenderFrameHost other, String direction) {
        if (!isTrying(page)) {
            return Optional.empty();
        }
        String otherUrl = page.origin().isSameOrigin(other.origin()) ? Report.sanitize(other.url()) : "";
        Map<String, String> details;
        if (hasOpened(other, page)) {
            details = Map.of(
                    "type",
                    direction + "opener",
                    "openerURL",
                    otherUrl,
                    "referrer",
                    standing(page).referrer());
        } else if (hasOpened(page, other)) {
            boolean ownRequest = standing(other)
                    .firstAsker()
                    .filter(page.origin()::isSameOrigin)
                    .isPresent();
            String first = ownRequest ? Report.sanitize(standing(other).firstUrl()) : "";
            details = Map.of("type", direction + "openee", "openeeURL", otherUrl, "initialPopupURL", first);
        } else {
            details = Map.of("type", direction + "other", "otherDocumentURL", otherUrl);
        }
        CommittedDocument document = page.document();
        return Optional.of(
                Report.of(document.responseUrl(), document.policies().opener(), Disposition.REPORTING, details));
    }

    private static boolean hasOpened(RenderFrameHost opener, RenderFrameHost popup) {
        return popup.frame()
                .opener()
                .map(FrameTreeNode::tree)
                .equals(Optional.of(opener.frame().tree()));
    }

    record WouldFail(Url user, String property, Url used) implements Reason {
        @Override
        public String why() {
            return "%s uses the window of %s (%s), which it would have lost if Cross-Origin-Opener-Policy-Report-Only were enforced"
                    .formatted(user, used, property);
        }
    }
}
