package dev.cutaway.internal.recorder.chromium;

import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.internal.recorder.devtools.BrowserException;
import dev.cutaway.internal.recorder.devtools.DevTools;
import dev.cutaway.internal.recorder.devtools.HeadlessBrowser;
import dev.cutaway.internal.recorder.proxy.ProxyCertificate;
import dev.cutaway.internal.recorder.proxy.ScriptedWeb;
import dev.cutaway.internal.recorder.proxy.WebProxy;
import dev.cutaway.internal.recorder.recording.Difference;
import dev.cutaway.internal.recorder.recording.Recording;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** Plays scenarios in a real Chromium, a fresh one each time, and records what it does. */
public final class ChromiumRecorder {
    private static final Duration TICK = Duration.ofMillis(50);
    private static final Duration QUIET = Duration.ofMillis(700);
    private static final Duration LONGEST_STEP = Duration.ofSeconds(60);

    /** The other top-level keys set up what only Cutaway has. The real browser keeps the real date, with or without {@code date}. */
    private static final Set<String> PLAYED_SETTINGS =
            Set.of("title", "about", "exercise", "$schema", "viewport", "date");

    private final Path program;
    private final ProxyCertificate certificate = ProxyCertificate.generate();

    public ChromiumRecorder(Path program) {
        this.program = program;
    }

    /** Why a real browser cannot play the scenario, if it cannot. */
    public static Optional<String> obstacle(Scenario scenario) {
        Stream<String> settings = scenario.settings().keySet().stream().filter(key -> !PLAYED_SETTINGS.contains(key));
        Stream<String> steps =
                scenario.steps().stream().filter(step -> !Actions.canPlay(step)).map(Step::toString);
        return Stream.concat(settings, steps).findFirst().map("`%s` cannot be played in a real browser"::formatted);
    }

    /** Plays the scenario so many times. Runs that disagree are no rule of the browser's, and give no recording. */
    public Recording record(Scenario scenario, int runs) {
        obstacle(scenario).ifPresent(reason -> {
            throw new BrowserException(reason);
        });
        Recording first = play(scenario);
        for (int run = 1; run < runs; run++) {
            Optional<Difference> difference = first.firstDifference(play(scenario));
            if (difference.isPresent()) {
                Difference at = difference.get();
                throw new BrowserException("the browser's own runs disagree in the %s of step %d: once %s, then %s"
                        .formatted(at.aspect(), at.step(), at.expected(), at.actual()));
            }
        }
        return first.withRuns(runs);
    }

    private Recording play(Scenario scenario) {
        ScriptedWeb web = new ScriptedWeb(scenario.web());
        try (WebProxy proxy = new WebProxy(web, certificate);
                HeadlessBrowser browser = HeadlessBrowser.launch(program, proxy.browserFlags())) {
            DevTools devTools = browser.devTools();
            devTools.call(
                    DevTools.BROWSER,
                    "Browser.setDownloadBehavior",
                    "behavior",
                    "allow",
                    "downloadPath",
                    browser.folder().toString(),
                    "eventsEnabled",
                    true);
            PageLog log = new PageLog(devTools);
            Targets targets = new Targets(devTools, scenario.settings().object("viewport"));
            FrameTrees frames = new FrameTrees(devTools, targets);
            Actions actions = new Actions(browser, targets, frames, log);

            List<StepReport> steps = new ArrayList<>();
            for (Step step : scenario.steps()) {
                try {
                    log.acceptDialogs(step.acceptsDialogs());
                    actions.perform(step);
                    settle(
                            browser,
                            () -> log.activity() + web.activity(),
                            () -> web.isAnswering() || targets.isLoading());
                    steps.add(log.drainInto(StepReport.of(step).withTabs(frames.describeTabs()))
                            .withRequests(web.takeRequests()));
                } catch (BrowserException e) {
                    throw new BrowserException("step %d (%s): %s".formatted(steps.size() + 1, step, e.getMessage()), e);
                }
            }
            return new Recording(browser.version(), 1, steps);
        }
    }

    /** Waits until the browser is at rest. Only idle time counts as quiet, so a busy machine cuts no step short. */
    private static void settle(HeadlessBrowser browser, LongSupplier activity, BooleanSupplier busy) {
        Duration quiet = Duration.ZERO;
        long deadline = System.nanoTime() + LONGEST_STEP.toNanos();
        while (quiet.compareTo(QUIET) <= 0 || busy.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                throw new BrowserException(
                        "the browser did not come to rest in %d s".formatted(LONGEST_STEP.toSeconds()));
            }
            long before = activity.getAsLong();
            browser.devTools().listenFor(TICK);
            if (activity.getAsLong() != before) {
                quiet = Duration.ZERO;
            } else if (!browser.wantsCpu()) {
                quiet = quiet.plus(TICK);
            }
        }
    }
}
