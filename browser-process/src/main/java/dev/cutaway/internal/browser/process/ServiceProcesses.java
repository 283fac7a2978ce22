package dev.cutaway.internal.browser.process;

import dev.cutaway.internal.simulation.ChildProcess;
import dev.cutaway.internal.simulation.Placement;
import dev.cutaway.ipc.wire.InterfaceType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The children that are no renderers: {@code network}, {@code gpu} and those that start on demand. */
public final class ServiceProcesses {
    /** @param kind its role, or else its type */
    public record Running(ChildProcess<?> child, String kind) {}

    private final ChildLauncher launcher;
    private final Map<String, String> roles;
    private final List<Running> running = new ArrayList<>();

    /** @param roles what this browser calls a service, by the letter of its name */
    public ServiceProcesses(ChildLauncher launcher, Map<String, String> roles) {
        this.launcher = launcher;
        this.roles = roles;
    }

    public <T> ServiceHost<T> register(String name, String type, InterfaceType<T> primordial) {
        return new ServiceHost<>(this, name, type, primordial);
    }

    /** Starts a process that has no successor, unless it is that of a {@link ServiceHost}. */
    public <T> ChildProcess<T> launch(String name, String type, InterfaceType<T> primordial) {
        Optional<String> role = roleOf(name);
        ChildProcess<T> child = launcher.launch(name, type, role, primordial);
        Running service = new Running(child, role.orElse(type));
        running.add(service);
        child.onExit(how -> running.remove(service));
        return child;
    }

    public Optional<String> roleOf(String name) {
        return Optional.ofNullable(roles.get(name.replaceFirst("\\d+$", "")));
    }

    public List<Running> running() {
        return List.copyOf(running);
    }

    public boolean areInsideBrowser() {
        return launcher.placement() == Placement.BROWSER_JVM;
    }
}
