package dev.cutaway.internal.simulator.play;

import dev.cutaway.formats.FrameReport;
import dev.cutaway.formats.TabReport;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.simulator.wiring.Wiring;
import java.util.List;

/** Reads the open tabs from a browser that is not running a task. */
final class TabSnapshots {
    private TabSnapshots() {}

    static List<TabReport> of(Wiring wiring) {
        return wiring.browser().frames().tabs().stream()
                .map(tab -> TabReport.of(
                        tab.tab(),
                        tab.history().position().index(),
                        tab.history().position().length(),
                        frame(tab.root())))
                .toList();
    }

    private static FrameReport frame(FrameTreeNode node) {
        RenderFrameHost host = node.current();
        FrameReport frame = FrameReport.of(host.url().href(), stateOf(host))
                .withId(node.id().toString());
        if (!node.owner().name().isEmpty()) {
            frame = frame.withName(node.owner().name());
        }
        if (frame.state() == FrameReport.State.CRASHED) {
            return frame;
        }
        return frame.withOrigin(host.origin().toString())
                .withProcess(host.process().name())
                .withPid(host.process().pid())
                .withChildren(host.children().stream().map(TabSnapshots::frame).toList());
    }

    private static FrameReport.State stateOf(RenderFrameHost host) {
        if (host.state() == RenderFrameHost.State.CRASHED) {
            return FrameReport.State.CRASHED;
        }
        return host.document().isErrorPage() ? FrameReport.State.ERROR : FrameReport.State.OK;
    }
}
