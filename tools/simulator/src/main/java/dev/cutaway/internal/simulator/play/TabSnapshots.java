package dev.cutaway.internal.simulator.play;

import dev.cutaway.formats.FrameReport;
import dev.cutaway.formats.TabReport;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.simulator.wiring.Wiring;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads the open tabs from a browser that is not running a task. */
final class TabSnapshots {
    private TabSnapshots() {}

    /** A tab that has not changed keeps its earlier snapshot, so that many steps with many tabs share their memory. */
    static List<TabReport> of(Wiring wiring, List<TabReport> before) {
        Map<Integer, TabReport> earlier = before.stream().collect(Collectors.toMap(TabReport::tab, tab -> tab));
        return wiring.browser().frames().tabs().stream()
                .map(tab -> TabReport.of(
                        tab.tab(),
                        tab.history().position().index(),
                        tab.history().position().length(),
                        frame(tab.root())))
                .map(tab -> tab.equals(earlier.get(tab.tab())) ? earlier.get(tab.tab()) : tab)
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
