package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.frame.WindowAccessReporter;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.network.Report;
import dev.cutaway.internal.renderer.bindings.SourcePosition;
import dev.cutaway.internal.renderer.core.loader.ReportQueue;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Remote;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The windows whose use one page must report, because a report-only opener policy would have cut them off. */
final class AccessMonitors {
    private record Monitor(Optional<Report> observable, Remote<WindowAccessReporter> reporter) {}

    private final Window page;
    private final Map<FrameId, Monitor> monitors = new HashMap<>();

    private AccessMonitors(Window page) {
        this.page = page;
        page.onDetach(
                () -> monitors.values().forEach(monitor -> monitor.reporter().close()));
    }

    static AccessMonitors of(Window page) {
        return page.supplements().get(AccessMonitors.class, () -> new AccessMonitors(page));
    }

    /** A frame of another origin is not the page's business, so its accesses do not count. */
    static Optional<AccessMonitors> watching(Window user, Frame used) {
        return user.frame()
                .top()
                .window()
                .filter(page -> !user.isDetached() && page.origin().isSameOrigin(user.origin()))
                .map(AccessMonitors::of)
                .filter(all -> all.monitors.containsKey(used.id()));
    }

    void add(FrameId window, Optional<Report> observable, PendingRemote<WindowAccessReporter> pending) {
        Monitor monitor = new Monitor(observable, pending.bind(page.sequence()));
        monitor.reporter().onDisconnect(reason -> monitors.remove(window, monitor));
        Optional.ofNullable(monitors.put(window, monitor))
                .ifPresent(old -> old.reporter().close());
    }

    /** Uses the monitor up, as Chromium does. */
    void report(Frame used, String property, Optional<SourcePosition> position) {
        Monitor monitor = Objects.requireNonNull(monitors.remove(used.id()));
        Optional<Report.Source> source = position.map(at -> new Report.Source(at.url(), at.line(), at.column()));
        monitor.observable()
                .ifPresent(report -> ReportQueue.of(page).showToObservers(report.forAccess(property, source)));
        monitor.reporter().get().didAccess(property, source);
        monitor.reporter().close();
    }
}
