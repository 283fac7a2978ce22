package dev.cutaway.internal.browser.process;

import dev.cutaway.internal.simulation.ChildProcess;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.wire.InterfaceType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A service process, started on first use. Each successor has a name of its own: N, N2, N3.
 *
 * @param <T> the service's first interface
 */
public final class ServiceHost<T> {
    private final ServiceProcesses services;
    private final String name;
    private final String type;
    private final InterfaceType<T> primordial;
    private final List<Consumer<Remote<T>>> launchListeners = new ArrayList<>();
    private final List<Runnable> exitListeners = new ArrayList<>();
    private @Nullable ChildProcess<T> child;
    private int launches;

    ServiceHost(ServiceProcesses services, String name, String type, InterfaceType<T> primordial) {
        this.services = services;
        this.name = name;
        this.type = type;
        this.primordial = primordial;
    }

    /** Hears of each launch, before anybody else can call the service. */
    public void onLaunch(Consumer<Remote<T>> listener) {
        launchListeners.add(listener);
    }

    /** Hears that the service has died. A listener that calls {@link #get} restarts it at once. */
    public void onExit(Runnable listener) {
        exitListeners.add(listener);
    }

    /** Starts the service if it is not running. */
    public Remote<T> get() {
        if (child != null) {
            return child.remote();
        }
        ChildProcess<T> started = services.launch(++launches == 1 ? name : name + launches, type, primordial);
        child = started;
        started.onExit(how -> {
            child = null;
            exitListeners.forEach(Runnable::run);
        });
        launchListeners.forEach(listener -> listener.accept(started.remote()));
        return started.remote();
    }

    public boolean isRunning() {
        return child != null;
    }

    public void kill() {
        if (child != null) {
            child.kill();
        }
    }
}
