package dev.cutaway.internal.inspector;

import dev.cutaway.formats.Event;
import dev.cutaway.formats.Finding;
import dev.cutaway.formats.FrameReport;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Prediction;
import dev.cutaway.formats.ProcessReport;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.TabReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.formats.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Writes a report's events by hand, each caused by the one before it. */
public final class Trace {
    /** Text that means something to a terminal, to HTML, to JSON or to Mermaid. */
    public static final String HOSTILE =
            "</script><img src=x onerror=alert(1)>\u001b[2J\u009b31m\r\nend; %%{init: {}}%% #35; \"'`${x} \u202e\ud83d\ude00";

    private final List<Event> events = new ArrayList<>();

    /** Tab 1 shows https://a.test/ as frame F1, host H1, in R1. */
    public static Trace withOnePage() {
        return new Trace()
                .state("ProcessLaunched", "process", "R1", "type", "renderer")
                .state("ProcessLocked", "process", "R1", "lock", "https://a.test")
                .state("TabOpened", "tab", 1)
                .state("TabActivated", "tab", 1)
                .state("FrameCreated", "frame", "F1", "tab", 1, "name", "")
                .host("H1", "F1", "R1", "https://a.test", "active")
                .state("DocumentCommitted", "host", "H1", "frame", "F1", "url", "https://a.test/", "error", false);
    }

    public Trace state(String name, Object... fields) {
        return event("B", "state", name, fields);
    }

    /** Each process has one SiteInstance, named after it, and all are in one group. */
    public Trace host(String host, String frame, String process, String site, String state) {
        return state(
                "FrameHostCreated",
                "host",
                host,
                "frame",
                frame,
                "process",
                process,
                "siteInstance",
                "S" + process,
                "site",
                site,
                "browsingInstance",
                "G1",
                "state",
                state);
    }

    public Trace child(String frame, String parent, String parentHost) {
        return state("FrameCreated", "frame", frame, "tab", 1, "parent", parent, "parentHost", parentHost, "name", "");
    }

    public Trace proxies(String frame, String... processes) {
        Arrays.stream(processes).forEach(process -> state("ProxyCreated", "frame", frame, "process", process));
        return this;
    }

    public Trace message(String from, String to, String name) {
        return event(from, "message", name, "size", 24, "arguments", Map.of("id", "7"))
                .amend(event -> event.withTo(to));
    }

    public Trace decision(String name, String why, Object... fields) {
        return event("B", "decision", name, fields).amend(event -> event.withWhy(why));
    }

    public Trace console(String text) {
        return event("R1", "console", "Console", "text", text);
    }

    public Trace event(String process, String kind, String name, Object... fields) {
        JsonObject data = JsonObject.empty();
        for (int i = 0; i < fields.length; i += 2) {
            data = data.with((String) fields[i], fields[i + 1]);
        }
        Event event = Event.of(events.size() + 1, 0, process, kind, name).withData(data);
        events.add(events.isEmpty() ? event : event.withCause(events.size()));
        return this;
    }

    public List<Event> events() {
        return List.copyOf(events);
    }

    /** A step that opens https://a.test/, with these events. */
    public StepReport step() {
        FrameReport frame = FrameReport.of("https://a.test/", FrameReport.State.OK)
                .withProcess("R1")
                .withPid(101);
        return StepReport.of(Step.of(Verb.OPEN, "https://a.test/"))
                .withEvents(events)
                .withTabs(List.of(TabReport.of(1, 0, 1, frame)));
    }

    public RunReport report() {
        return reportOf(step());
    }

    public static RunReport reportOf(StepReport... steps) {
        return RunReport.of("One page")
                .withProcesses(List.of(
                        ProcessReport.of("B", "browser", 100),
                        ProcessReport.of("R1", "renderer", 101).withLock("https://a.test")))
                .withSteps(List.of(steps));
    }

    /** A report with this text wherever a page or a scenario can put any. */
    public static RunReport reportFullOf(String text) {
        FrameReport frame = FrameReport.of(text, FrameReport.State.OK).withName(text);
        StepReport step = new Trace()
                .console(text)
                .decision("ProcessSelection", text)
                .step()
                .withValue(text)
                .withNote(text)
                .withPredict(Prediction.of(text, text))
                .withWarnings(List.of(Warning.of("hang", text)))
                .withTabs(List.of(TabReport.of(1, 0, 1, frame)));
        return reportOf(step)
                .withTitle(text)
                .withAbout(text)
                .withExercise(text)
                .withProcesses(List.of(ProcessReport.of("R1", "renderer", 1).withLock(text)))
                .withFindings(List.of(Finding.of("blocked", "problem", 1, text, text, text)));
    }

    private Trace amend(UnaryOperator<Event> change) {
        events.add(change.apply(events.remove(events.size() - 1)));
        return this;
    }
}
