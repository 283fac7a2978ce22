package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.serviceworker.VersionId;
import dev.cutaway.internal.protocol.serviceworker.WorkerInfo;
import dev.cutaway.internal.protocol.serviceworker.WorkerState;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One script of a registration. It runs only while there are events for it. */
final class Version {
    /** The stored scripts. */
    record Scripts(BufferedResponse main, boolean module, Map<Url, BufferedResponse> imported) {
        Url url() {
            return main.head().url();
        }
    }

    /** Starts the version in a renderer. */
    interface Launcher {
        RunningWorker launch(Version version);
    }

    private final VersionId id;
    private final Registration registration;
    private final Scripts scripts;
    private final Launcher launcher;
    private final List<Runnable> untilActivated = new ArrayList<>();
    private WorkerState state = WorkerState.PARSED;
    private @Nullable RunningWorker running;
    private boolean handlesFetch;
    private boolean skipsWaiting;

    Version(VersionId id, Registration registration, Scripts scripts, Launcher launcher) {
        this.id = id;
        this.registration = registration;
        this.scripts = scripts;
        this.launcher = launcher;
    }

    Registration registration() {
        return registration;
    }

    Scripts scripts() {
        return scripts;
    }

    WorkerInfo info() {
        return new WorkerInfo(id, scripts.url(), state, handlesFetch);
    }

    WorkerState state() {
        return state;
    }

    void setState(WorkerState next) {
        state = next;
        registration.tell(container -> container.stateChanged(info()));
        if (next == WorkerState.REDUNDANT && running != null) {
            running.stopWhenIdle();
        }
        if (next == WorkerState.ACTIVATED || next == WorkerState.REDUNDANT) {
            List<Runnable> due = List.copyOf(untilActivated);
            untilActivated.clear();
            due.forEach(Runnable::run);
        }
    }

    /** Navigations wait for the activate event's end, so that a new version can migrate its caches first. */
    void whenActivated(Runnable task) {
        if (state == WorkerState.ACTIVATING) {
            untilActivated.add(task);
        } else {
            task.run();
        }
    }

    /** Whether its script added a fetch listener when it first ran. If not, requests never wake it. */
    boolean handlesFetch() {
        return handlesFetch;
    }

    void setHandlesFetch(boolean value) {
        handlesFetch = value;
    }

    boolean skipsWaiting() {
        return skipsWaiting;
    }

    void skipWaiting() {
        skipsWaiting = true;
    }

    boolean isRunning() {
        return running != null && !running.hasStopped();
    }

    /** Starts it if it is not running. */
    RunningWorker run() {
        if (running == null || running.hasStopped()) {
            running = launcher.launch(this);
        }
        return running;
    }
}
