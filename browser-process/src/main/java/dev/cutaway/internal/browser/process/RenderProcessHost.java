package dev.cutaway.internal.browser.process;

import dev.cutaway.internal.protocol.builtin.Privilege;
import dev.cutaway.internal.protocol.process.Renderer;
import dev.cutaway.internal.protocol.process.Stall;
import dev.cutaway.internal.protocol.process.StallIpc;
import dev.cutaway.internal.simulation.ChildProcess;
import dev.cutaway.internal.simulation.Ending;
import dev.cutaway.internal.simulation.Placement;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Remote;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The browser's side of one renderer. It lives for as long as it has tenants. After a crash it keeps its
 * lock and starts a new operating-system process, under a new name, when it is next needed.
 */
public final class RenderProcessHost {
    /** A document or a service worker that keeps the process alive. */
    public interface Tenant {
        default boolean isWorker() {
            return false;
        }

        /** False for an error page or a crashed document, which draw no other frames of the site here. */
        default boolean representsSite() {
            return true;
        }

        /** Whether it is only running its last handlers. */
        default boolean isLeaving() {
            return false;
        }

        default boolean isVisible() {
            return false;
        }

        default Optional<Integer> tab() {
            return Optional.empty();
        }
    }

    private final Environment environment;
    private final RendererPool pool;
    private final Set<Tenant> tenants = new LinkedHashSet<>();
    private final Set<String> endedAsHung = new HashSet<>();
    private final Set<Origin> guests = new HashSet<>();
    private final ChildLauncher launcher;
    private ChildProcess<Renderer> child;
    private @Nullable ProcessLock lock;
    private State state = State.RUNNING;
    private boolean hadTenant;
    private Optional<String> crashReason = Optional.empty();
    private CompletableFuture<Void> stallsOver = CompletableFuture.completedFuture(null);

    private enum State {
        RUNNING,
        /** Its main thread is stuck in a script for good. */
        HUNG,
        CRASHED,
        SHUT_DOWN
    }

    RenderProcessHost(Environment environment, RendererPool pool, ChildLauncher launcher) {
        this.environment = environment;
        this.launcher = launcher;
        this.pool = pool;
        this.child = pool.launchChild(this, launcher);
    }

    public String name() {
        return child.name();
    }

    public long pid() {
        return child.pid();
    }

    public ChildProcess<?> child() {
        return child;
    }

    public Remote<Renderer> renderer() {
        return child.remote();
    }

    public boolean isRunning() {
        return state == State.RUNNING || isHung();
    }

    public boolean isHung() {
        return state == State.HUNG;
    }

    private boolean isShutDown() {
        return state == State.SHUT_DOWN;
    }

    /** Empty until the process is first given a site. */
    public Optional<ProcessLock> lock() {
        return Optional.ofNullable(lock);
    }

    public boolean canBeLockedTo(ProcessLock site) {
        return lock == null || lock.equals(site);
    }

    /** Comes before any content of the site reaches the process, and is permanent. */
    public void lockTo(ProcessLock site) {
        if (!canBeLockedTo(site)) {
            throw new IllegalStateException("%s is locked to %s and cannot take %s".formatted(name(), lock, site));
        }
        if (lock == null) {
            lock = site;
            traceLock();
        }
    }

    /** Whether the process may speak for a document of this origin. */
    public boolean canHost(Origin origin) {
        return lock == null
                ? origin.isOpaque()
                : lock.canHost(origin)
                        || origin.tupleOrPrecursor().filter(guests::contains).isPresent();
    }

    /** Widens the lock by one origin, for an extension's frame that Firefox leaves in the process of its page. */
    public void admit(Origin guest) {
        guests.add(guest);
    }

    /** The privilege that a document or worker of that origin has here. It needs both the origin and the lock. */
    public Optional<Privilege> privilegeOf(Origin origin) {
        if (lock == null) {
            return Optional.empty();
        }
        Optional<Privilege> ofProcess = lock.takesAnySite()
                ? Privilege.of(origin).filter(privilege -> privilege == Privilege.FILES || isInsideBrowser())
                : lock.scope().privilege();
        return ofProcess.filter(
                privilege -> privilege.isThatOf(origin) && (!origin.isOpaque() || privilege == Privilege.FILES));
    }

    public boolean isInsideBrowser() {
        return launcher.placement() == Placement.BROWSER_JVM;
    }

    public boolean canAccessDataOf(Origin origin) {
        return (lock != null && lock.canAccessDataOf(origin)) || guests.contains(origin);
    }

    /**
     * Whether it is about to exit. Nothing new goes there, so that no choice depends on how quickly a
     * renderer finishes unloading.
     */
    public boolean isWindingDown() {
        return isShutDown() || (hadTenant && tenants.stream().allMatch(Tenant::isLeaving));
    }

    public boolean hostsItsSite() {
        return tenants.stream().anyMatch(tenant -> tenant.representsSite() && !tenant.isLeaving());
    }

    public boolean hostsOnlyWorkers() {
        return !tenants.isEmpty() && tenants.stream().allMatch(Tenant::isWorker);
    }

    public boolean isVisible() {
        return tenants.stream().anyMatch(tenant -> tenant.isVisible() && !tenant.isLeaving());
    }

    public long tabsOtherThan(int tab) {
        return tenants.stream()
                .filter(tenant -> !tenant.isLeaving())
                .flatMap(tenant -> tenant.tab().stream())
                .filter(other -> other != tab)
                .distinct()
                .count();
    }

    public void add(Tenant tenant) {
        tenants.add(tenant);
        hadTenant = true;
    }

    /** Starts the process again if it has crashed, or will never answer again. */
    public void ensureResponsive() {
        if (isHung()) {
            terminateAsHung();
        }
        if (state == State.CRASHED) {
            state = State.RUNNING;
            child = pool.launchChild(this, launcher);
            traceLock();
        }
    }

    /** The check comes in a task of its own, so that one tenant may give way to the next. */
    public void remove(Tenant tenant) {
        if (tenants.remove(tenant) && tenants.isEmpty()) {
            environment.sequence().post(this::shutDownIfEmpty);
        }
    }

    /** For a test: the main thread handles what it has been sent so far, and then stands still until the end comes. */
    public void stallUntil(CompletableFuture<Void> end) {
        Pipe<Stall> pipe = Pipe.create(StallIpc.TYPE);
        pipe.receiver().bindSelfOwned(environment.sequence(), () -> end);
        renderer().get().stall(pipe.remote());
        stallsOver = CompletableFuture.allOf(stallsOver, end);
    }

    public boolean isStalled() {
        return !stallsOver.isDone();
    }

    /** Runs the task at once, unless the process is stalled. A timeout starts here, so that it does not end a test's hold. */
    public void afterStall(Runnable task) {
        if (isStalled()) {
            environment.sequence().whenDone(stallsOver, over -> task.run());
        } else {
            task.run();
        }
    }

    /** SIGKILL, as from outside: the browser learns of it like of any crash. */
    public void kill() {
        child.kill();
    }

    /** Ends a renderer that has lied. Nothing that it sent after the lie is read. */
    public void killFor(BadMessage code, String deed) {
        if (isRunning()) {
            environment.tracer().decision("RendererKilled", new SentBadMessage(name(), lock(), code, deed));
            terminate();
        }
    }

    /** What the user does at the "Page unresponsive" dialog. */
    public void terminateAsHung() {
        environment.tracer().decision("RendererKilled", new Unresponsive(name()));
        endedAsHung.add(name());
        terminate();
    }

    /** What a crash report says of the latest crash. */
    public Optional<String> crashReason() {
        return crashReason;
    }

    /** Whether the browser ended the process that had this name because it hung. */
    public boolean endedAsHung(String name) {
        return endedAsHung.contains(name);
    }

    void didHang(ChildProcess<Renderer> stuck) {
        if (stuck == child && isRunning()) {
            state = State.HUNG;
            environment.tracer().event("state", "ProcessHung", Data.of("process", name()));
        }
    }

    /** Ends the process, and treats it as crashed from this moment. */
    private void terminate() {
        child.kill();
        didExit(child);
    }

    void didExit(ChildProcess<Renderer> exited) {
        if (exited == child && isRunning()) {
            crashReason = child.ending() == Ending.OUT_OF_MEMORY
                    ? Optional.of("oom")
                    : isHung() ? Optional.of("unresponsive") : Optional.empty();
            state = State.CRASHED;
            stallsOver = CompletableFuture.completedFuture(null);
            child.remote().close();
            pool.didCrash(this);
            environment.sequence().post(this::shutDownIfEmpty);
        }
    }

    private void shutDownIfEmpty() {
        if (tenants.isEmpty() && !isShutDown()) {
            if (isRunning()) {
                child.shutdown();
            }
            state = State.SHUT_DOWN;
            pool.didShutDown(this);
        }
    }

    private void traceLock() {
        if (lock != null) {
            environment.tracer().event("state", "ProcessLocked", Data.of("process", name(), "lock", lock));
        }
    }

    @Override
    public String toString() {
        return name();
    }

    record Unresponsive(String process) implements Reason {
        @Override
        public String why() {
            return "a navigation needs " + process + ", which is stuck in a script, so the browser ends it";
        }
    }

    record SentBadMessage(String process, Optional<ProcessLock> lock, BadMessage code, String deed) implements Reason {
        @Override
        public String why() {
            return "%s%s %s, so the browser kills it (%s)"
                    .formatted(
                            process,
                            lock.filter(held -> !held.takesAnySite())
                                    .map(held -> ", locked to " + held + ",")
                                    .orElse(""),
                            deed,
                            code);
        }
    }
}
