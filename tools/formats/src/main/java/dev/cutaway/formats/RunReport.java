package dev.cutaway.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What happened when a scenario was played, and why.
 *
 * @param json all fields, also those that this version does not know
 */
public record RunReport(JsonObject json) {
    static final int FORMAT = 1;
    private static final int MAX_SCENARIO_TEXT = 1 << 18;

    /** Starts a report without steps. */
    public static RunReport of(String title) {
        return new RunReport(JsonObject.empty().with("format", FORMAT))
                .withTitle(title)
                .withProcesses(List.of())
                .withFindings(List.of())
                .withSteps(List.of());
    }

    /** Starts a report with the scenario's title, source and lesson text. */
    public static RunReport of(Scenario scenario) {
        return new RunReport(of(scenario.title())
                .json
                .with("about", scenario.about())
                .with("exercise", scenario.exercise())
                .with("scenario", scenario.text().filter(text -> text.length() <= MAX_SCENARIO_TEXT))
                .with("source", scenario.source().isEmpty() ? null : scenario.source()));
    }

    /**
     * Reads a saved report.
     *
     * @throws FormatException if the file cannot be read or is no report
     */
    public static RunReport read(Path file) {
        return ReportReader.read(file);
    }

    /**
     * Parses a report's JSON.
     *
     * @throws FormatException if the text is no report
     */
    public static RunReport parse(String json) {
        return ReportReader.parse(json, "report");
    }

    /** Writes one line of JSON in UTF-8, and flushes the stream without closing it. */
    public void writeTo(OutputStream out) throws IOException {
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        JsonText.write(json, writer, false);
        writer.write('\n');
        writer.flush();
    }

    /** The version of the format. New fields do not change it. */
    public int format() {
        return json.intValue("format");
    }

    /** The scenario's title, or empty. */
    public String title() {
        return json.optionalString("title").orElse("");
    }

    /** What the reader should learn. */
    public Optional<String> about() {
        return json.optionalString("about");
    }

    /** What a lesson asks the reader to change before running it again. */
    public Optional<String> exercise() {
        return json.optionalString("exercise");
    }

    /** The name of the scenario's file. */
    public Optional<String> source() {
        return json.optionalString("source");
    }

    /** The text of the scenario's file, unless that is long or there is none. */
    public Optional<String> scenario() {
        return json.optionalString("scenario");
    }

    /** The process model, such as {@code chromium}. */
    public Optional<String> model() {
        return json.optionalString("model");
    }

    /** The seed that chose the schedule. */
    public OptionalLong seed() {
        return json.optionalLong("seed");
    }

    /** Whether all processes shared one JVM. */
    public boolean inProcess() {
        return json.flag("inProcess");
    }

    /** Every process of the run. */
    public List<ProcessReport> processes() {
        return json.objects("processes", ProcessReport::new);
    }

    /** The verdicts for a web engineer. */
    public List<Finding> findings() {
        return json.objects("findings", Finding::new);
    }

    /** One entry for each step that was begun. */
    public List<StepReport> steps() {
        return json.objects("steps", StepReport::new);
    }

    /** Why the run ended early, if it was interrupted. */
    public Optional<String> stopped() {
        return json.optionalString("stopped");
    }

    /** Wall times and memory: all that differs between two runs with one seed, process ids aside. */
    public JsonObject measurements() {
        return json.object("measurements");
    }

    /** The events of all steps, in order. */
    public List<Event> events() {
        return steps().stream().flatMap(step -> step.events().stream()).toList();
    }

    /** Whether the run reached its end, every step could be done and every expectation held. */
    public boolean passed() {
        return stopped().isEmpty() && steps().stream().allMatch(StepReport::passed);
    }

    /** A copy with {@link #title} set. */
    public RunReport withTitle(String title) {
        return new RunReport(json.with("title", title));
    }

    /** A copy with {@link #about} set. */
    public RunReport withAbout(String about) {
        return new RunReport(json.with("about", about));
    }

    /** A copy with {@link #exercise} set. */
    public RunReport withExercise(String exercise) {
        return new RunReport(json.with("exercise", exercise));
    }

    /** A copy with {@link #source} set. */
    public RunReport withSource(String source) {
        return new RunReport(json.with("source", source));
    }

    /** A copy with {@link #model} set. */
    public RunReport withModel(String model) {
        return new RunReport(json.with("model", model));
    }

    /** A copy with {@link #seed} set. */
    public RunReport withSeed(long seed) {
        return new RunReport(json.with("seed", seed));
    }

    /** A copy with {@link #inProcess} set. */
    public RunReport withInProcess(boolean inProcess) {
        return new RunReport(json.with("inProcess", inProcess ? true : null));
    }

    /** A copy with {@link #processes} set. */
    public RunReport withProcesses(List<ProcessReport> processes) {
        return new RunReport(json.withObjects("processes", processes, ProcessReport::json));
    }

    /** A copy with {@link #findings} set. */
    public RunReport withFindings(List<Finding> findings) {
        return new RunReport(json.withObjects("findings", findings, Finding::json));
    }

    /** A copy with {@link #steps} set. */
    public RunReport withSteps(List<StepReport> steps) {
        return new RunReport(json.withObjects("steps", steps, StepReport::json));
    }

    /** A copy with {@link #stopped} set. */
    public RunReport withStopped(String stopped) {
        return new RunReport(json.with("stopped", stopped));
    }

    /** A copy with {@link #measurements} set. */
    public RunReport withMeasurements(Map<String, ?> measurements) {
        return new RunReport(json.with("measurements", measurements));
    }

    /** Reads every field, so that a damaged file fails when it is read and not when it is used. */
    void check() {
        Fields.read(
                title(),
                about(),
                exercise(),
                source(),
                scenario(),
                model(),
                seed(),
                inProcess(),
                stopped(),
                measurements(),
                format());
        processes().forEach(ProcessReport::check);
        findings().forEach(Finding::check);
        steps().forEach(StepReport::check);
    }
}
