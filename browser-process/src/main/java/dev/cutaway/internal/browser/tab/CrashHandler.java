package dev.cutaway.internal.browser.tab;

import dev.cutaway.internal.browser.cache.BackForwardCache;
import dev.cutaway.internal.browser.cache.CacheEligibility;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameSwapper;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.network.NetworkContext;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.protocol.network.Report;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;
import java.util.List;

/** Confines a renderer's death to the documents that lived in it. */
public record CrashHandler(
        Environment environment,
        FrameRegistry registry,
        FrameSwapper swapper,
        BackForwardCache cache,
        NetworkContext network) {

    public void didCrash(RenderProcessHost process) {
        List<RenderFrameHost> hosts = hostsIn(process);
        // Oldest first, so that a parent takes its descendants along.
        for (RenderFrameHost host : hosts) {
            if (host.isActive()) {
                environment
                        .tracer()
                        .decision(
                                "FrameCrashed",
                                new ProcessGone(host.url(), process.name()),
                                host.frame().describe());
                if (host.url().isHttp()) {
                    network.queueReport(
                            host.userContext(),
                            Report.ofCrash(
                                    host.url(),
                                    process.crashReason(),
                                    host.frame().isMainFrame(),
                                    host.isVisible()));
                }
                swapper.crash(host);
                if (host.frame().isMainFrame()) {
                    didLosePage(host);
                }
            } else if (host.state() == RenderFrameHost.State.CACHED) {
                cache.evict(host.top(), new CacheEligibility.FrameCrashed(host.url()));
            }
        }
        hosts.stream().filter(host -> !host.isCrashed()).forEach(registry::destroy);
    }

    private void didLosePage(RenderFrameHost page) {
        FrameTree tab = page.frame().tree();
        tab.didCrash();
        if (!tab.rules().windowSurvivesCrash()) {
            environment
                    .tracer()
                    .decision(
                            "FrameCrashed",
                            new WindowGone(page.url()),
                            page.frame().describe());
            swapper.severOpeners(page.frame());
        }
    }

    public void didHang(RenderProcessHost process) {
        for (RenderFrameHost host : hostsIn(process)) {
            if (host.state() == RenderFrameHost.State.CACHED) {
                cache.evict(host.top(), new CacheEligibility.Hung(host.url()));
            }
        }
        // An exit handler that hangs in the process of the next document would hold up its commit for ever.
        environment.sequence().postDelayed(FrameSwapper.UNLOAD_TIMEOUT, () -> {
            if (process.isHung()
                    && hostsIn(process).stream()
                            .anyMatch(host -> host.state() == RenderFrameHost.State.PENDING_COMMIT)) {
                process.terminateAsHung();
            }
        });
    }

    private List<RenderFrameHost> hostsIn(RenderProcessHost process) {
        return registry.hosts().stream()
                .filter(host -> host.process() == process)
                .toList();
    }

    record ProcessGone(Url url, String process) implements Reason {
        @Override
        public String why() {
            return "%s lived in %s, which has died; its frame keeps its place, and other processes go on"
                    .formatted(url, process);
        }
    }

    record WindowGone(Url url) implements Reason {
        @Override
        public String why() {
            return "Firefox discards the browsing context of %s, so the tab loses its opener and its popups lose theirs"
                    .formatted(url);
        }
    }
}
