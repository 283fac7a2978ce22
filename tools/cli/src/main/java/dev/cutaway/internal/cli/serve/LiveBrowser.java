package dev.cutaway.internal.cli.serve;

import dev.cutaway.formats.Dialog;
import dev.cutaway.formats.FormatException;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.internal.inspector.html.PageData;
import dev.cutaway.internal.simulator.play.Playthrough;
import dev.cutaway.internal.simulator.play.RunAccess;
import dev.cutaway.internal.simulator.wiring.RealWorld;
import dev.cutaway.internal.simulator.wiring.ServerPermission;
import dev.cutaway.simulator.Run;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Series;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A browser that a person drives by hand. What it shows goes to every view; what its methods return is only for whoever
 * asked, in the shape of {@code LiveAnswer} in the inspector's {@code live-types.d.ts}.
 */
public final class LiveBrowser implements AutoCloseable {
    /** What a new play does about the real servers that an earlier one has reached. */
    enum Servers {
        REPLAYED,
        REACHED
    }

    private static final String HINT = "# Play it with: ";

    private final RunOptions options;
    private final ScenarioText texts;
    private final Optional<String> command;
    private final Broadcast views = new Broadcast();
    private final Questions questions = new Questions(views);
    private final ProcessWatch processes = new ProcessWatch();
    private final Draft draft;
    private volatile @Nullable Run run;
    private volatile Series series = new Series();

    /** What the running browser has done, as a replay would do it. */
    private Scenario done = Scenario.of("");

    private boolean hasServers;
    private int playsWithServers;

    /**
     * @param options without a model, which is the scenario's to name
     * @param folder where an edited scenario's {@code file} entries may lie
     * @param flags those that {@code run} needs to play the saved scenario as it was played here
     */
    public LiveBrowser(RunOptions options, Optional<Path> folder, List<String> flags) {
        this.options = options;
        this.texts = new ScenarioText(folder);
        this.command = flags.isEmpty()
                ? Optional.empty()
                : Optional.of("cutaway run scenario.yaml " + String.join(" ", flags));
        this.draft = new Draft(texts, views);
        views.publish("meters", JsonObject.empty());
    }

    /** Starts a browser that has played the scenario, or as much of it as can be done. A model is written into it. */
    public synchronized JsonObject start(Scenario first, Optional<String> model) {
        ServerPermission.require(first, options.allowNetwork(), options.allowedHosts());
        String text = model.map(name -> texts.withModel(first, name)).orElseGet(() -> ScenarioText.of(first));
        String hint = command.map(line -> HINT + line + "\n").orElse("");
        String source = draft.edit(hint + text.replaceFirst("^" + HINT + "cutaway run .*\\R", ""), 0);
        return start(source, texts.parse(source), Servers.REACHED);
    }

    /** A wrong text leaves the running browser as it is. */
    synchronized JsonObject restart(String text, int known, Servers servers) {
        String source = draft.edit(text, known);
        try {
            return start(source, draft.withPasswordsBack(texts.parse(source)), servers);
        } catch (FormatException e) {
            int line = e.line().orElse(1);
            return refusal("Line %s: %s".formatted(line, e.problem()), OptionalInt.of(line));
        }
    }

    private JsonObject start(String source, Scenario scenario, Servers servers) {
        ServerPermission.require(scenario, options.allowNetwork(), options.allowedHosts());
        closeRun();
        if (servers == Servers.REACHED) {
            series.close();
            series = new Series();
            playsWithServers = 0;
        }
        hasServers = RealWorld.isInvolved(scenario, options.allowNetwork());
        playsWithServers += hasServers ? 1 : 0;
        Run started = series.start(scenario, options);
        run = started;
        JsonObject answer = JsonObject.empty();
        int played = 0;
        for (Step step : scenario.steps()) {
            Optional<String> error = started.play(step).error();
            if (error.isPresent()) {
                answer = refusal(started.withoutSecrets(error.get()), step.line());
                break;
            }
            played++;
        }
        done = scenario.withSteps(scenario.steps().subList(0, played));
        draft.didPlay(source, scenario, played, this::withoutPassword);
        OutsideKills.in(started.report().steps()).doubt().ifPresent(draft::doubt);
        inside(playthrough -> {
            playthrough.letAnswer(question -> questions.ask(withoutSecrets(question)));
            return playthrough;
        });
        publish();
        return answer;
    }

    /** Returns when the person has answered the step's dialogs, and the browser is at rest. */
    synchronized JsonObject play(String stepText) {
        noticeDeaths();
        try {
            Step step = Step.parse(stepText);
            StepReport played = running().play(step);
            Optional<String> error = played.error().map(running()::withoutSecrets);
            Step answered = questions.writeInto(step);
            keep(error.isEmpty() ? Optional.of(answered) : Optional.empty(), OutsideKills.in(List.of(played)));
            publish();
            return error.map(message -> refusal(message, OptionalInt.empty())).orElseGet(JsonObject::empty);
        } catch (FormatException e) {
            return refusal(e.problem(), OptionalInt.empty());
        }
    }

    /** Lets the browser hear of each process that was ended from outside. The scenario gets a step that does the same. */
    synchronized void noticeDeaths() {
        List<String> names = processes.takeVanished();
        if (names.isEmpty()) {
            return;
        }
        Step kill = OutsideKills.killOf(names.get(0));
        StepReport played = inside(playthrough ->
                playthrough.play(kill, (step, context) -> context.clock().elapse(Duration.ZERO)));
        Step answered = questions.writeInto(kill);
        OutsideKills kills = OutsideKills.in(List.of(played));
        if (kills.names().stream().allMatch(kill.text()::equals) && names.size() == 1) {
            keep(List.of(answered));
        } else {
            keep(Optional.empty(), kills);
        }
        publish();
    }

    /** @param step the one during which the kills came, unless it is not to be saved */
    private void keep(Optional<Step> step, OutsideKills kills) {
        // A second browser beside this one would send a real server everything again.
        OutsideKills.Placement placement = hasServers ? kills.guess(step) : kills.place(step, done, options);
        keep(placement.steps());
        if (!placement.replays()) {
            kills.doubt().ifPresent(draft::doubt);
        }
    }

    private void keep(List<Step> steps) {
        List<Step> all = new ArrayList<>(done.steps());
        all.addAll(steps);
        done = done.withSteps(all);
        steps.forEach(step -> draft.add(step, this::withoutPassword));
    }

    /** Whether {@link #noticeDeaths} has work to do. Any thread may call this, even during a step. */
    boolean measure() {
        if (views.isWatched()) {
            views.publish("meters", processes.measure());
        }
        return !processes.vanished().isEmpty();
    }

    Broadcast views() {
        return views;
    }

    Draft draft() {
        return draft;
    }

    Questions questions() {
        return questions;
    }

    SavedScenario save() throws IOException {
        return SavedScenario.of(draft.saved(), texts);
    }

    private void publish() {
        RunReport report = running().report();
        processes.follow(report.processes());
        List<JsonObject> paused = inside(Playthrough::paused).stream()
                .map(hold -> JsonObject.empty()
                        .with("stage", hold.stage())
                        .with("url", running().withoutSecrets(hold.url().toString())))
                .toList();
        views.publish(
                "browser",
                JsonObject.empty()
                        .with("run", PageData.of(report).without("source"))
                        .with("paused", paused)
                        .with("command", command)
                        .with("hasServers", hasServers)
                        .with("replays", hasServers && playsWithServers > 1));
    }

    /** A scripted page's password is part of its story, and the scenario would not replay without it. */
    private Step withoutPassword(Step step) {
        return hasServers ? running().withoutSecrets(step) : step;
    }

    private Dialog withoutSecrets(Dialog question) {
        return question.withMessage(running().withoutSecrets(question.message()));
    }

    /** Any thread may call this, even while a step is being played. */
    @Override
    public void close() {
        questions.close();
        closeRun();
        series.close();
    }

    private void closeRun() {
        processes.follow(List.of());
        Run current = run;
        if (current != null) {
            current.stop("The browser was closed.");
            current.close();
        }
    }

    private <T> T inside(Function<Playthrough, T> work) {
        return RunAccess.<Run, RunOptions>to(Run.class).use(running(), work);
    }

    private Run running() {
        return Objects.requireNonNull(run, "no scenario has been started");
    }

    private static JsonObject refusal(String message, OptionalInt line) {
        return JsonObject.empty()
                .with("error", JsonObject.empty().with("message", message).with("line", line));
    }
}
