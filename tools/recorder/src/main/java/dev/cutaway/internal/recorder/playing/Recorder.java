package dev.cutaway.internal.recorder.playing;

import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.recorder.devtools.BrowserException;
import dev.cutaway.internal.recorder.proxy.ProxyCertificate;
import dev.cutaway.internal.recorder.proxy.ScriptedWeb;
import dev.cutaway.internal.recorder.proxy.Upstream;
import dev.cutaway.internal.recorder.proxy.WebProxy;
import dev.cutaway.internal.recorder.recording.Difference;
import dev.cutaway.internal.recorder.recording.Recording;
import dev.cutaway.internal.web.locator.LocatorParser;
import dev.cutaway.internal.web.url.Url;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Plays scenarios in a real browser, a fresh one each time, and records what it does. */
public abstract class Recorder {
    private static final Duration TICK = Duration.ofMillis(50);
    private static final Duration QUIET = Duration.ofMillis(700);
    private static final Duration LONGEST_STEP = Duration.ofSeconds(60);

    /** Keys that ask nothing of a browser. It keeps the real date, with or without {@code date}. */
    private static final Set<String> DESCRIPTIVE_SETTINGS = Set.of("title", "about", "exercise", "$schema", "date");

    private final String browserName;
    private final ProxyCertificate certificate = ProxyCertificate.generate();

    protected Recorder(String browserName) {
        this.browserName = browserName;
    }

    protected abstract boolean canPlay(Step step);

    /** Whether the browser can be set up as that top-level key says. */
    protected abstract boolean canSetUp(String key);

    /** Starts a browser that reaches nothing but the proxy. */
    protected abstract Session start(Scenario scenario, WebProxy proxy);

    /** Why the browser cannot play the scenario, if it cannot. */
    public Optional<String> obstacle(Scenario scenario) {
        Stream<String> settings = scenario.settings().keySet().stream()
                .filter(key -> !DESCRIPTIVE_SETTINGS.contains(key) && !key.equals("hosts") && !canSetUp(key));
        Stream<String> steps =
                scenario.steps().stream().filter(step -> !isPlayable(step)).map(Step::toString);
        // Chromium checks no date and no host of a key that it is told to trust.
        Stream<String> signatures = scenario.web().stream()
                .flatMap(page -> page.answers().stream())
                .flatMap(answer -> Stream.of("age", "certificate").filter(answer.signed()::containsKey));
        return Stream.concat(Stream.concat(settings, signatures), steps)
                .findFirst()
                .map(what -> "`%s` cannot be played in %s".formatted(what, browserName));
    }

    public final void requirePlayable(Scenario scenario) {
        obstacle(scenario).ifPresent(reason -> {
            throw new BrowserException(reason);
        });
    }

    private boolean isPlayable(Step step) {
        boolean takesAddress = step.verb() == Verb.OPEN || step.verb() == Verb.NAVIGATE;
        return canPlay(step)
                && !asksForMoreThanCss(step)
                && step.permission().isEmpty()
                && !step.json().containsKey("location")
                && (!takesAddress
                        || Url.parse(step.text())
                                .filter(url -> !url.hasScheme("file"))
                                .isPresent());
    }

    /** A real browser is driven with {@code querySelector} alone, and waits for no element. */
    private static boolean asksForMoreThanCss(Step step) {
        boolean aims = step.verb() == Verb.CLICK || step.verb() == Verb.MOVE || step.verb() == Verb.TAP;
        return Stream.of("into", "timeout", "answer", "replies", "pause", "button", "modifiers", "disk", "pick")
                        .anyMatch(step.json()::containsKey)
                || !LocatorParser.isPlainCss(
                        aims ? step.text() : step.json().optionalString("over").orElse(""));
    }

    /** Plays the scenario so many times. Runs that disagree are no rule of the browser's, and give no recording. */
    public final Recording record(Scenario scenario, int runs) {
        return record(scenario, runs, () -> Upstream.NONE);
    }

    /** As the other, where each run is given somebody who answers for the scenario's {@code hosts}. */
    public final Recording record(Scenario scenario, int runs, Supplier<? extends Upstream> hosts) {
        requirePlayable(scenario);
        Recording first = play(scenario, hosts.get());
        for (int run = 1; run < runs; run++) {
            Optional<Difference> difference = first.firstDifference(play(scenario, hosts.get()));
            if (difference.isPresent()) {
                Difference at = difference.get();
                throw new BrowserException("the browser's own runs disagree in the %s of step %d: once %s, then %s"
                        .formatted(at.aspect(), at.step(), at.expected(), at.actual()));
            }
        }
        return first.withRuns(runs);
    }

    private Recording play(Scenario scenario, Upstream upstream) {
        ScriptedWeb web = new ScriptedWeb(scenario, upstream);
        try (WebProxy proxy = new WebProxy(web, certificate);
                Session browser = start(scenario, proxy)) {
            List<StepReport> steps = new ArrayList<>();
            for (Step step : scenario.steps()) {
                try {
                    browser.perform(step);
                    settle(browser, web);
                    steps.add(browser.observe(step).withRequests(web.takeRequests()));
                } catch (BrowserException e) {
                    throw new BrowserException("step %d (%s): %s".formatted(steps.size() + 1, step, e.getMessage()), e);
                }
            }
            return new Recording(browser.version(), 1, steps);
        }
    }

    /** Waits until the browser is at rest. Only idle time counts as quiet, so a busy machine cuts no step short. */
    private static void settle(Session browser, ScriptedWeb web) {
        Duration quiet = Duration.ZERO;
        long deadline = System.nanoTime() + LONGEST_STEP.toNanos();
        LongSupplier activity = () -> browser.activity() + web.activity();
        long seen = activity.getAsLong();
        // Asking whether it is loading can bring more activity to light.
        while (quiet.compareTo(QUIET) <= 0
                || web.isAnswering()
                || browser.isLoading()
                || activity.getAsLong() != seen) {
            if (System.nanoTime() - deadline > 0) {
                throw new BrowserException(
                        "the browser did not come to rest in %d s".formatted(LONGEST_STEP.toSeconds()));
            }
            browser.listenFor(TICK);
            long now = activity.getAsLong();
            if (now != seen) {
                seen = now;
                quiet = Duration.ZERO;
            } else if (!browser.wantsCpu()) {
                quiet = quiet.plus(TICK);
            }
        }
    }
}
