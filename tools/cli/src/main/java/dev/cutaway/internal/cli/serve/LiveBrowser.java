package dev.cutaway.internal.cli.serve;

import dev.cutaway.formats.FormatException;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.internal.inspector.html.PageData;
import dev.cutaway.internal.simulator.wiring.RealWorld;
import dev.cutaway.internal.simulator.wiring.ServerPermission;
import dev.cutaway.simulator.Run;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Series;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A browser that a person drives by hand, and the scenario that would repeat what they did. Its answers have the shape
 * of {@code LiveAnswer} in the inspector's {@code types.d.ts}.
 */
public final class LiveBrowser implements AutoCloseable {
    /** What a new play does about the real servers that an earlier one has reached. */
    enum Servers {
        REPLAYED,
        REACHED
    }

    private static final String EDITED = "scenario";

    private final RunOptions options;
    private final Optional<Path> folder;
    private final List<Step> done = new ArrayList<>();
    private Scenario scenario = Scenario.of("");
    private volatile @Nullable Run run;
    private volatile Series series = new Series();
    private int playsWithServers;

    /** The folder is where an edited scenario's {@code file:} entries may lie. */
    public LiveBrowser(RunOptions options, Optional<Path> folder) {
        this.options = options;
        this.folder = folder;
    }

    /** Replaces the browser by a new one that has played the scenario, or as much of it as can be done. */
    public synchronized JsonObject start(Scenario next) {
        return start(next, Servers.REACHED);
    }

    private JsonObject start(Scenario next, Servers servers) {
        ServerPermission.require(next, options.allowNetwork(), options.allowedHosts());
        closeRun();
        if (servers == Servers.REACHED) {
            series.close();
            series = new Series();
            playsWithServers = 0;
        }
        scenario = next;
        playsWithServers += hasServers() ? 1 : 0;
        done.clear();
        Run started = series.start(next, options);
        run = started;
        for (Step step : next.steps()) {
            Optional<String> error = started.play(step).error();
            if (error.isPresent()) {
                return state().with("error", problem(started.withoutSecrets(error.get()), step.line()));
            }
            done.add(step);
        }
        return state();
    }

    /** A wrong text leaves the running browser as it is. */
    synchronized JsonObject restart(String text, Servers servers) {
        try {
            return start(
                    withSecretsBack(folder.map(base -> Scenario.parse(text, EDITED, base))
                            .orElseGet(() -> Scenario.parse(text, EDITED))),
                    servers);
        } catch (FormatException e) {
            return refusal(
                    "Line %s: %s".formatted(e.line().orElse(1), e.problem()),
                    OptionalInt.of(e.line().orElse(1)));
        }
    }

    synchronized JsonObject play(String stepText) {
        try {
            Step step = Step.parse(stepText);
            Optional<String> error = running().play(step).error().map(running()::withoutSecrets);
            if (error.isEmpty()) {
                done.add(step);
                scenario = scenario.withSteps(List.copyOf(done));
            }
            return state().with("error", error.map(message -> problem(message, OptionalInt.empty())));
        } catch (FormatException e) {
            return refusal(e.problem(), OptionalInt.empty());
        }
    }

    synchronized JsonObject state() {
        return JsonObject.empty()
                .with("run", PageData.of(running().report()).without("source"))
                .with("source", source())
                .with("hasServers", hasServers())
                .with("replays", hasServers() && playsWithServers > 1);
    }

    private boolean hasServers() {
        return RealWorld.isInvolved(scenario, options.allowNetwork());
    }

    synchronized String source() {
        List<Step> shown = shownSteps();
        return shown.equals(scenario.steps())
                ? scenario.text().orElseGet(scenario::toYaml)
                : scenario.withSteps(shown).toYaml();
    }

    private List<Step> shownSteps() {
        Run current = run;
        return current == null
                ? scenario.steps()
                : scenario.steps().stream().map(current::withoutSecrets).toList();
    }

    /** A step that comes back from the editor as it was shown there means what it meant before. */
    private Scenario withSecretsBack(Scenario edited) {
        List<Step> shown = new ArrayList<>(shownSteps());
        List<Step> meant = new ArrayList<>(scenario.steps());
        List<Step> steps = new ArrayList<>();
        for (Step step : edited.steps()) {
            int index = shown.indexOf(step);
            boolean hadSecret = index >= 0 && !meant.get(index).equals(step);
            steps.add(hadSecret ? meant.get(index) : step);
            if (index >= 0) {
                shown.remove(index);
                meant.remove(index);
            }
        }
        return steps.equals(edited.steps()) ? edited : edited.withSteps(steps);
    }

    /** Any thread may call this, even while a step is being played. */
    @Override
    public void close() {
        closeRun();
        series.close();
    }

    private void closeRun() {
        Run current = run;
        if (current != null) {
            current.stop("The browser was closed.");
            current.close();
        }
    }

    private Run running() {
        return Objects.requireNonNull(run, "no scenario has been started");
    }

    private static JsonObject refusal(String message, OptionalInt line) {
        return JsonObject.empty().with("error", problem(message, line));
    }

    private static JsonObject problem(String message, OptionalInt line) {
        return JsonObject.empty().with("message", message).with("line", line);
    }
}
