package dev.cutaway.internal.inspector.html;

import dev.cutaway.formats.FixTrial;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Prediction;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.StepReport;
import dev.cutaway.internal.inspector.state.Memory;
import dev.cutaway.internal.inspector.state.Timeline;
import dev.cutaway.internal.inspector.story.Beat;
import dev.cutaway.internal.inspector.story.Story;
import dev.cutaway.internal.inspector.story.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A report in the shape of {@code RunData} in {@code script/types.d.ts}. */
public final class PageData {
    private PageData() {}

    public static JsonObject of(RunReport report) {
        List<JsonObject> steps = new ArrayList<>();
        List<JsonObject> events = new ArrayList<>();
        for (StepReport step : report.steps()) {
            int start = events.size();
            Story.of(step).forEach(beat -> events.add(event(beat)));
            steps.add(step(step).with("start", start).with("end", events.size()));
        }
        return JsonObject.empty()
                .with("title", title(report))
                .with("about", report.about())
                .with("exercise", report.exercise())
                .with("source", report.scenario())
                .with("facts", facts(report))
                .with("processes", processes(report))
                .with(
                        "verdicts",
                        Verdict.of(report).stream().map(PageData::verdict).toList())
                .with("steps", steps)
                .with("events", events)
                .with("exchanges", ExchangeData.of(report.events()))
                .with("timeline", TimelineData.of(Timeline.of(report.events())));
    }

    static String title(RunReport report) {
        return report.title().isBlank() ? report.source().orElse("Untitled") : report.title();
    }

    private static List<String> facts(RunReport report) {
        List<String> facts = new ArrayList<>();
        report.model().ifPresent(model -> facts.add(model + " model"));
        facts.add(report.inProcess() ? "one JVM" : "real processes");
        report.seed().ifPresent(seed -> facts.add("seed " + seed));
        return facts;
    }

    private static List<JsonObject> processes(RunReport report) {
        Map<String, Long> memory = Memory.byProcess(report);
        return report.processes().stream()
                .map(process -> process.json().with("memoryBytes", memory.get(process.name())))
                .toList();
    }

    private static JsonObject step(StepReport step) {
        return JsonObject.empty()
                .with("title", Story.title(step))
                .with("note", step.note())
                .with("question", step.predict().map(Prediction::question))
                .with("answer", step.predict().map(Prediction::answer))
                .with(
                        "picture",
                        step.screenshot()
                                .map(png -> JsonObject.empty()
                                        .with("url", "data:image/png;base64," + png)
                                        .with("overlays", step.json().objects("overlays"))));
    }

    private static JsonObject event(Beat beat) {
        String caption = beat.caption().equals(beat.event().name()) ? null : beat.caption();
        return beat.event()
                .json()
                .with("depth", beat.depth().ordinal())
                .with("caption", caption)
                .with("why", beat.reason());
    }

    private static JsonObject verdict(Verdict verdict) {
        return JsonObject.empty()
                .with("level", verdict.level().name().toLowerCase(Locale.ROOT))
                .with("label", verdict.label())
                .with("step", verdict.step() - 1)
                .with("text", verdict.text())
                .with("cause", verdict.cause())
                .with("fix", verdict.fix())
                .with("trial", verdict.trial().map(FixTrial::json))
                .with("folded", verdict.folded())
                .with("unmet", verdict.unmet())
                .with("event", verdict.event());
    }
}
