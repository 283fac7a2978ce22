package dev.cutaway.internal.browser.process;

import dev.cutaway.internal.simulation.ChildProcess;
import dev.cutaway.ipc.wire.InterfaceType;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The service processes, by type: {@code network}, {@code gpu} and those that start on demand. */
public final class ServiceProcesses {
    private final ChildLauncher launcher;
    private final Map<String, ServiceHost<?>> hosts = new LinkedHashMap<>();

    public ServiceProcesses(ChildLauncher launcher) {
        this.launcher = launcher;
    }

    public <T> ServiceHost<T> register(String name, String type, InterfaceType<T> primordial) {
        ServiceHost<T> host = new ServiceHost<>(launcher, name, type, primordial);
        hosts.put(type, host);
        return host;
    }

    /** Starts a process that serves one client, and has no successor. */
    public <T> ChildProcess<T> launch(String name, String type, InterfaceType<T> primordial) {
        return launcher.launch(name, type, primordial);
    }

    public Optional<ServiceHost<?>> running(String type) {
        ServiceHost<?> host = hosts.get(type);
        return host != null && host.isRunning() ? Optional.of(host) : Optional.empty();
    }
}
