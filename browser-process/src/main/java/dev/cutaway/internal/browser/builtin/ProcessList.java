package dev.cutaway.internal.browser.builtin;

import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.browser.process.RendererPool;
import dev.cutaway.internal.browser.process.ServiceProcesses;
import dev.cutaway.internal.browser.siteisolation.EngineRules;
import dev.cutaway.internal.protocol.builtin.ProcessInternals;
import dev.cutaway.internal.simulation.ChildProcess;
import dev.cutaway.internal.simulation.Simulation;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** The browser's processes, as its own page about them shows them. */
public record ProcessList(
        Environment environment,
        long browserPid,
        FrameRegistry frames,
        RendererPool renderers,
        ServiceProcesses services) {
    ProcessInternals seenFrom(RenderFrameHost page) {
        return new ProcessInternals() {
            @Override
            public CompletableFuture<List<Row>> list() {
                return CompletableFuture.completedFuture(rows(page));
            }

            @Override
            public CompletableFuture<Void> end(String process) {
                return kill(page, process);
            }
        };
    }

    private List<ProcessInternals.Row> rows(RenderFrameHost page) {
        boolean firefox = page.frame().tree().rules() == EngineRules.FIREFOX;
        List<ProcessInternals.Row> rows = new ArrayList<>();
        rows.add(new ProcessInternals.Row(
                Simulation.BROWSER, browserPid, firefox ? "parent" : "browser", false, List.of()));
        for (RenderProcessHost process : allRenderers()) {
            String unlocked = firefox ? "prealloc" : "spare";
            String kind = process.lock()
                    .map(ProcessLock::toString)
                    .orElse(renderers.spares().contains(process) ? unlocked : "unlocked");
            // Chromium's page knows only of its own profile's tabs.
            List<ProcessInternals.Hosted> documents = frames.hosts().stream()
                    .filter(host -> host.process() == process && host.hasDocument() && !host.isCrashed())
                    .filter(host -> firefox || host.userContext().equals(page.userContext()))
                    .map(ProcessList::describe)
                    .toList();
            rows.add(new ProcessInternals.Row(
                    process.name(), process.pid(), kind, !process.isInsideBrowser(), documents));
        }
        for (ServiceProcesses.Running service : services.running()) {
            rows.add(new ProcessInternals.Row(
                    service.child().name(),
                    service.child().pid(),
                    service.kind(),
                    !services.areInsideBrowser(),
                    List.of()));
        }
        return rows;
    }

    private List<RenderProcessHost> allRenderers() {
        return Stream.concat(renderers.running().stream(), renderers.spares().stream())
                .toList();
    }

    private static ProcessInternals.Hosted describe(RenderFrameHost host) {
        return new ProcessInternals.Hosted(
                host.frame().tree().tab(),
                host.url(),
                host.state().toString(),
                host.siteInstance().toString());
    }

    private CompletableFuture<Void> kill(RenderFrameHost page, String name) {
        Optional<ChildProcess<?>> child = Stream.<ChildProcess<?>>concat(
                        allRenderers().stream()
                                .filter(process -> !process.isInsideBrowser())
                                .map(RenderProcessHost::child),
                        services.running().stream()
                                .filter(unused -> !services.areInsideBrowser())
                                .map(ServiceProcesses.Running::child))
                .filter(each -> each.name().equals(name))
                .findFirst();
        CompletableFuture<Void> gone = new CompletableFuture<>();
        child.ifPresentOrElse(
                doomed -> {
                    environment.tracer().decision("ProcessEnded", new EndedByUser(name, page.url()));
                    doomed.onExit(how -> gone.complete(null));
                    doomed.kill();
                },
                () -> gone.complete(null));
        return gone;
    }

    record EndedByUser(String process, Url page) implements Reason {
        @Override
        public String why() {
            return "the user ends %s from %s".formatted(process, page);
        }
    }
}
