package dev.cutaway.testkit;

import dev.cutaway.formats.Event;
import dev.cutaway.formats.ExpectationResult;
import dev.cutaway.formats.Finding;
import dev.cutaway.formats.Resource;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.TabReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.formats.Warning;
import dev.cutaway.internal.inspector.state.FrameTreeDepiction;
import dev.cutaway.internal.inspector.state.Timeline;
import dev.cutaway.internal.simulator.wiring.ServerPermission;
import dev.cutaway.internal.testkit.FailureNotes;
import dev.cutaway.simulator.NavigationStage;
import dev.cutaway.simulator.Run;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/**
 * One test's browser. Declare its web with {@link #host}, {@link #serve} or {@link #load}, then {@link #open} a tab.
 *
 * <p>Every action returns when the browser is at rest, so a test never waits. An action fails the test if it cannot be done,
 * if it meets a {@link Mishap}, or if a page uses something that Cutaway does not simulate.
 */
public final class TestBrowser {
    final Onlooker onlooker = new Onlooker(this);

    private final String testName;
    private RunOptions options;
    private final List<HeldNavigation> holds = new ArrayList<>();
    private final List<StepReport> steps = new ArrayList<>();
    private final FrameTreeDepiction depiction = new FrameTreeDepiction();
    private final TestHosts hosts = new TestHosts();
    private Allowances allowances;
    private Scenario scenario;
    private @Nullable Run run;
    private int exchangesBeforeLastStep;
    private int downloadsBeforeLastStep;
    private List<Exchange> exchanges = List.of();
    private List<DownloadedFile> downloads = List.of();

    TestBrowser(String testName, RunOptions options, Allowances allowances) {
        String seed = System.getProperty("cutaway.seed", "");
        this.testName = testName;
        this.options = !seed.isEmpty() && options.inProcess() ? options.withSeed(Long.decode(seed)) : options;
        this.allowances = allowances;
        this.scenario = Scenario.of(testName);
    }

    /** Adds a page, script or other text to the web. */
    public TestBrowser serve(String url, String body) {
        return serve(Resource.of(url, body));
    }

    /** Adds a response with headers, a redirect or a delay to the web. */
    public TestBrowser serve(Resource resource) {
        requireNotStarted();
        scenario = scenario.withResource(resource);
        return this;
    }

    /** Adds a URL whose answer depends on the request, or changes with each: see {@link Resource#of(List)}. */
    public TestBrowser serve(Resource first, Resource... later) {
        return serve(
                Resource.of(Stream.concat(Stream.of(first), Stream.of(later)).toList()));
    }

    /**
     * Lets the HTTP server on this port of {@code localhost} answer for an origin such as {@code https://app.test}, as
     * behind a reverse proxy. That takes no DNS entry and no certificate.
     */
    public TestBrowser host(String origin, int port) {
        if (port < 1 || port > 65_535) {
            throw new IllegalArgumentException("a port lies between 1 and 65535, unlike " + port);
        }
        return host(origin, "http://localhost:" + port);
    }

    /** Lets the server at this URL answer for an origin. A path in the URL is put before every request's. */
    public TestBrowser host(String origin, String server) {
        requireNotStarted();
        scenario = hosts.withServer(scenario, origin, server);
        return this;
    }

    /** Lets code answer for an origin, in simulated time and without a socket. */
    public TestBrowser host(String origin, Host host) {
        requireNotStarted();
        hosts.add(origin, host);
        return this;
    }

    /** Lets the scenario files that are loaded from now on name this host, which is outside this machine. */
    public TestBrowser allowHost(String host) {
        requireNotStarted();
        options = options.withAllowedHost(host);
        return this;
    }

    /** Takes a scenario's web, hosts and settings, without playing its steps. What was served or loaded before is kept. */
    public TestBrowser load(Scenario loaded) {
        requireNotStarted();
        // Now, while it is still known which servers a file named.
        ServerPermission.require(loaded, options.allowNetwork(), options.allowedHosts());
        scenario = Setups.merge(scenario, loaded);
        return this;
    }

    /** Loads a scenario, plays its steps and checks their expectations. The test can go on from there. */
    public TestBrowser play(Scenario played) {
        load(played);
        played.steps().forEach(this::play);
        return this;
    }

    /** Plays any step of the scenario format, and checks its expectations. */
    public StepResult play(Step step) {
        return accept(run().play(step), step.expect().warnings().orElse(List.of()));
    }

    /** Runs actions that are meant to cause a mishap, and asserts that one did. Returns what the last of them did. */
    public StepResult assertCauses(Mishap mishap, Runnable actions) {
        Allowances usual = allowances;
        int earlier = steps.size();
        allowances = usual.and(mishap);
        try {
            actions.run();
        } finally {
            allowances = usual;
        }
        List<String> kinds = steps.stream()
                .skip(earlier)
                .flatMap(step -> step.warnings().stream())
                .map(Warning::kind)
                .toList();
        Checks.that(kinds.contains(mishap.kind()), "The actions' warnings", mishap.kind(), kinds);
        return lastStep();
    }

    /** Opens a tab on the URL, as if it had been typed. If it is on loopback, the server of its origin can be reached from now on. */
    public Tab open(String url) {
        return open(Step.of(Verb.OPEN, url));
    }

    /** As {@link #open}, in the private window. Its tabs share cookies and storage, which go with the last of them. */
    public Tab openPrivate(String url) {
        return open(Step.of(Verb.OPEN, url).with("private", true));
    }

    /** As {@link #open}, with the cookies and storage of {@code personal}, {@code work}, {@code banking} or {@code shopping}. */
    public Tab openInContainer(String container, String url) {
        return open(Step.of(Verb.OPEN, url).with("container", container));
    }

    private Tab open(Step step) {
        reachIfLoopback(step.text());
        int earlier = openedTabs();
        play(step);
        return tab(earlier + 1);
    }

    /** Opens a page with a tree of frames: {@code a(b(c),d)} is a.com with iframes from b.com and d.com, and c.com inside b. */
    public Tab openFrameTree(String notation) {
        return play(Scenario.ofFrameTree(notation)).tab(1);
    }

    /** A tab by its number. Tabs and popups count from 1 in order of creation. */
    public Tab tab(int number) {
        stateOfTab(number);
        return new Tab(this, number, Answers.USUAL);
    }

    /** The open tabs, by number. */
    public List<Tab> tabs() {
        return openTabs().stream().map(tab -> tab(tab.tab())).toList();
    }

    /** Sends a push message to the subscription of the service worker with this scope, as its site's server would. */
    public StepResult push(String scope, String data) {
        return play(Step.of(Verb.PUSH, scope).with("data", data));
    }

    /** Clicks the newest notification whose title contains the text. */
    public StepResult clickNotification(String title) {
        return play(Step.of(Verb.NOTIFICATION, title));
    }

    /** Lets simulated time pass, which takes no real time. */
    public StepResult elapse(Duration time) {
        return play(Step.of(Verb.WAIT, time.toMillis()));
    }

    /**
     * Makes the next navigation to the URL pause at a stage. The action that starts it then returns with it paused. If no
     * navigation gets there, the test fails at its end.
     */
    public HeldNavigation holdNavigation(String url, NavigationStage stage) {
        HeldNavigation hold = new HeldNavigation(this, run().holdNavigation(url, stage));
        holds.add(hold);
        return hold;
    }

    /** What the latest action did. */
    public StepResult lastStep() {
        if (steps.isEmpty()) {
            throw new IllegalStateException("no step has been played yet");
        }
        return new StepResult(
                steps.get(steps.size() - 1),
                exchanges.subList(exchangesBeforeLastStep, exchanges.size()),
                downloads.subList(downloadsBeforeLastStep, downloads.size()));
    }

    /** How long locators, assertions and {@link Frame#evaluate} wait from now on, in simulated time: five seconds, unless it was set. */
    public TestBrowser setTimeout(Duration timeout) {
        onlooker.setTimeout(timeout);
        return this;
    }

    /** Every request so far that reached a host, with its response. */
    public List<Exchange> exchanges() {
        return exchanges;
    }

    /** The last of the {@link #exchanges} that reads like {@code POST https://a.test/login}. */
    public Exchange exchange(String request) {
        return Exchange.last(exchanges, request);
    }

    /** Every download so far. */
    public List<DownloadedFile> downloads() {
        return downloads;
    }

    /** The cookies of all sites, also those that are {@code HttpOnly}. */
    public List<Cookie> cookies() {
        return steps.isEmpty() ? List.of() : onlooker.look(Cookie::jarOf);
    }

    /** The cookie of this name, if there is one. It fails the test if there are several. */
    public Optional<Cookie> cookie(String name) {
        List<Cookie> named =
                cookies().stream().filter(cookie -> cookie.name().equals(name)).toList();
        Checks.that(named.size() <= 1, "The cookies named " + name, "one at most", named);
        return named.stream().findFirst();
    }

    /** What has gone wrong for the pages so far, or may surprise their authors, each with its cause and fix. */
    public List<Finding> findings() {
        return report().findings();
    }

    /** Asserts that the {@link #findings} are of exactly these kinds, in any order and however often. */
    public void assertFindings(String... kinds) {
        List<Finding> findings = findings();
        Checks.equal(
                "The kinds of the findings "
                        + findings.stream().map(Finding::cause).toList(),
                Stream.of(kinds).distinct().sorted().toList(),
                findings.stream().map(Finding::kind).distinct().sorted().toList());
    }

    /** The report of all actions so far, with their findings. */
    public RunReport report() {
        return run().report();
    }

    StepResult accept(StepReport step, List<String> expectedWarnings) {
        steps.add(step);
        exchangesBeforeLastStep = exchanges.size();
        downloadsBeforeLastStep = downloads.size();
        exchanges = onlooker.look(
                played -> played.traffic().entries().stream().map(Exchange::new).toList());
        downloads = onlooker.look(played ->
                played.kept().downloads().stream().map(DownloadedFile::new).toList());
        String place =
                step.line().isPresent() ? scenario.source() + ":" + step.line().getAsInt() + ": " : "";
        hosts.requireNoFailure();
        if (step.error().isPresent()) {
            throw new AssertionFailedError(place + step.error().get());
        }
        for (Warning warning : step.warnings()) {
            Optional<String> objection = allowances.objection(warning);
            if (objection.isPresent() && !expectedWarnings.contains(warning.kind())) {
                throw new AssertionFailedError(place + objection.get());
            }
        }
        for (ExpectationResult result : step.expectations()) {
            Checks.that(
                    result.held(), place + "The step's expected " + result.key(), result.expected(), result.actual());
        }
        return lastStep();
    }

    /** Only for a URL that the test's own code gives: neither a scenario's step nor a page may choose one. */
    void reachIfLoopback(String typed) {
        hosts.unclaimedLoopback(typed, scenario).ifPresent(origin -> {
            scenario = hosts.withServer(scenario, origin.toString(), origin.toString());
            if (run != null) {
                onlooker.prepare(played -> played.addServer(origin));
            }
        });
    }

    TabReport stateOfTab(int number) {
        return openTabs().stream()
                .filter(tab -> tab.tab() == number)
                .findFirst()
                .orElseThrow(() -> new AssertionFailedError("Tab %d is not open. The open tabs are %s."
                        .formatted(
                                number, openTabs().stream().map(TabReport::tab).toList())));
    }

    List<TabReport> openTabs() {
        return steps.isEmpty() ? List.of() : steps.get(steps.size() - 1).tabs();
    }

    String depict(int tab) {
        stateOfTab(tab);
        return depiction.depict(Timeline.of(events()).atEnd(), tab);
    }

    /** The same failure, with what happened, the seed and the path of an inspector file. */
    Throwable explain(Throwable failure) {
        if (run == null || failure instanceof TestAbortedException) {
            return failure;
        }
        return FailureNotes.addTo(
                failure, run, testName, Path.of(System.getProperty("cutaway.reports", "target/cutaway")));
    }

    void requireHoldsReached() {
        holds.forEach(HeldNavigation::requireReached);
    }

    void end() {
        if (run != null) {
            run.close();
        }
    }

    private int openedTabs() {
        return (int) events().stream()
                .filter(event -> event.name().equals("TabOpened"))
                .count();
    }

    private List<Event> events() {
        return steps.stream().flatMap(step -> step.events().stream()).toList();
    }

    Run run() {
        if (run == null) {
            run = Simulator.start(scenario, Onlooker.ACCESS.keepingTraffic(options));
            onlooker.prepare(hosts::installIn);
        }
        return run;
    }

    private void requireNotStarted() {
        if (run != null) {
            throw new IllegalStateException("the browser has started: declare the whole web before the first action");
        }
    }
}
