package dev.cutaway.internal.benchmarks.browser;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Request;
import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.recorder.devtools.BrowserFinder;
import dev.cutaway.internal.recorder.devtools.DevTools;
import dev.cutaway.internal.recorder.devtools.HeadlessBrowser;
import dev.cutaway.internal.recorder.proxy.ProxyCertificate;
import dev.cutaway.internal.recorder.proxy.ScriptedWeb;
import dev.cutaway.internal.recorder.proxy.Upstream;
import dev.cutaway.internal.recorder.proxy.WebProxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.Stream;

/** Headless Chromium with a fresh profile, whose pages come from a proxy on loopback. */
final class RealChromium implements Contender {
    private final Path program = BrowserFinder.require(Optional.empty());
    private final ProxyCertificate certificate = ProxyCertificate.generate();

    /** Ends at the load event, so the time leaves out the browser's exit. */
    @Override
    public Duration startAndLoad(Scenario scenario) {
        return startAndLoad(scenario, () -> {});
    }

    /** It is closed too soon after the load for a sample to catch its last renderers, so one more is taken then. */
    @Override
    public double peakMegabytes(Scenario scenario) {
        DoubleAccumulator peak = new DoubleAccumulator(Math::max, 0);
        peak.accumulate(PeakMemory.megabytesDuring(
                () -> startAndLoad(scenario, () -> peak.accumulate(PeakMemory.megabytesNow()))));
        return peak.get();
    }

    private Duration startAndLoad(Scenario scenario, Runnable whenLoaded) {
        ScriptedWeb web = new ScriptedWeb(scenario, Upstream.NONE);
        try (WebProxy proxy = new WebProxy(web, certificate)) {
            long start = System.nanoTime();
            try (HeadlessBrowser browser = HeadlessBrowser.launch(program, proxy.browserFlags())) {
                new Tab(browser.devTools()).load(scenario.steps().get(0).text());
                Duration time = Duration.ofNanos(System.nanoTime() - start);
                whenLoaded.run();
                requireAllLoaded(scenario, web);
                return time;
            }
        }
    }

    @Override
    public List<Duration> navigate(Scenario scenario, List<String> urls) {
        ScriptedWeb web = new ScriptedWeb(scenario, Upstream.NONE);
        try (WebProxy proxy = new WebProxy(web, certificate);
                HeadlessBrowser browser = HeadlessBrowser.launch(program, proxy.browserFlags())) {
            Tab tab = new Tab(browser.devTools());
            List<Duration> times = urls.stream()
                    .map(url -> Stopwatch.time(() -> tab.load(url)))
                    .toList();
            requireAllLoaded(scenario, web);
            return times;
        }
    }

    @Override
    public List<Duration> evaluate(Scenario scenario, String script, int times) {
        try (WebProxy proxy = new WebProxy(new ScriptedWeb(scenario, Upstream.NONE), certificate);
                HeadlessBrowser browser = HeadlessBrowser.launch(program, proxy.browserFlags())) {
            Tab tab = new Tab(browser.devTools());
            tab.load(scenario.steps().get(0).text());
            return Stream.generate(() -> Stopwatch.time(() -> tab.evaluate(script)))
                    .limit(times)
                    .toList();
        }
    }

    /** An error page has a load event too. */
    private static void requireAllLoaded(Scenario scenario, ScriptedWeb web) {
        List<String> asked = web.takeRequests().stream().map(Request::url).toList();
        for (Resource page : scenario.web()) {
            if (!asked.contains(page.url())) {
                throw new IllegalStateException("Chromium never asked for " + page.url());
            }
        }
    }

    /** The tab that the browser starts with. */
    private static final class Tab {
        private final DevTools devTools;
        private final String session;
        private final List<String> targets = new ArrayList<>();
        private final Set<String> loaded = new HashSet<>();

        Tab(DevTools devTools) {
            this.devTools = devTools;
            devTools.onEvent(event -> {
                JsonObject target = event.params().object("targetInfo");
                if (event.method().equals("Target.targetCreated")
                        && target.string("type").equals("page")) {
                    targets.add(target.string("targetId"));
                } else if (event.method().equals("Page.lifecycleEvent")
                        && event.params().string("name").equals("load")) {
                    loaded.add(event.params().string("loaderId"));
                }
            });
            devTools.call(DevTools.BROWSER, "Target.setDiscoverTargets", "discover", true);
            devTools.await("the first tab", () -> !targets.isEmpty());
            session = devTools.call(
                            DevTools.BROWSER, "Target.attachToTarget", "targetId", targets.get(0), "flatten", true)
                    .string("sessionId");
            devTools.send(session, "Page.enable");
            devTools.send(session, "Page.setLifecycleEventsEnabled", "enabled", true);
        }

        void evaluate(String script) {
            if (devTools.call(session, "Runtime.evaluate", "expression", script).containsKey("exceptionDetails")) {
                throw new IllegalStateException(script + " threw in Chromium");
            }
        }

        void load(String url) {
            String loader = devTools.call(session, "Page.navigate", "url", url).string("loaderId");
            devTools.await("the load of " + url, () -> loaded.contains(loader));
        }
    }
}
