package dev.cutaway.formats;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * What one step did.
 *
 * @param json all fields, also those that this version does not know
 */
public record StepReport(JsonObject json) {
    /** Apart, so that {@code console} holds what a real browser's console would. */
    private static final String AFTER_CLOSE = "consoleAfterClose";

    /** Starts the report of a step with its verb, value, options and narration, and with empty lists. */
    public static StepReport of(Step step) {
        JsonObject json = JsonObject.empty()
                .with("verb", step.verb())
                .with("value", step.text().isEmpty() ? null : step.text())
                .with("line", step.line())
                .with("tab", step.tab())
                .with("frame", step.frame())
                .with("note", step.note())
                .with("predict", step.predict().map(Prediction::json));
        for (String list : List.of("tabs", "console", "dialogs", "requests", "downloads", "events", "warnings")) {
            json = json.with(list, List.of());
        }
        return new StepReport(json);
    }

    /** The step's verb, such as {@code click}. */
    public String verb() {
        return json.optionalString("verb").orElse("");
    }

    /** The verb's value as text, or empty. */
    public String value() {
        return json.optionalString("value").orElse("");
    }

    /** The step's line in its file. */
    public OptionalInt line() {
        return json.optionalInt("line");
    }

    /** The tab that the step named. */
    public OptionalInt tab() {
        return json.optionalInt("tab");
    }

    /** The frame that the step named. */
    public Optional<String> frame() {
        return json.optionalString("frame");
    }

    /** The narration. */
    public Optional<String> note() {
        return json.optionalString("note");
    }

    /** A lesson's question about this step. */
    public Optional<Prediction> predict() {
        return json.containsKey("predict") ? Optional.of(new Prediction(json.object("predict"))) : Optional.empty();
    }

    /** The open tabs when the step ended. */
    public List<TabReport> tabs() {
        return json.objects("tabs", TabReport::new);
    }

    /** What pages printed: {@code console}, and then {@code consoleAfterClose}. */
    public List<ConsoleLine> console() {
        return Stream.of("console", AFTER_CLOSE)
                .flatMap(key -> json.objects(key, ConsoleLine::new).stream())
                .toList();
    }

    /** The dialogs that were shown. */
    public List<Dialog> dialogs() {
        return json.objects("dialogs", Dialog::new);
    }

    /** The requests that reached a host. */
    public List<Request> requests() {
        return json.objects("requests", Request::new);
    }

    /** The downloads that began. */
    public List<Download> downloads() {
        return json.objects("downloads", Download::new);
    }

    /** Everything that happened, each event after its cause. */
    public List<Event> events() {
        return json.objects("events", Event::new);
    }

    /** What limits how far the step can be trusted. */
    public List<Warning> warnings() {
        return json.objects("warnings", Warning::new);
    }

    /** One result for each key of the step's {@code expect}. */
    public List<ExpectationResult> expectations() {
        return json.objects("expectations", ExpectationResult::new);
    }

    /** Why the step could not be done. No step follows such a one. */
    public Optional<String> error() {
        return json.optionalString("error");
    }

    /** A PNG of the front tab when the step ended, in Base64, if pictures were asked for. */
    public Optional<String> screenshot() {
        return json.optionalString("screenshot");
    }

    /** A copy with {@link #screenshot} set to this PNG. */
    public StepReport withScreenshot(byte[] png) {
        return new StepReport(json.with("screenshot", png));
    }

    /** Whether the step could be done and all its expectations held. */
    public boolean passed() {
        return error().isEmpty() && expectations().stream().allMatch(ExpectationResult::held);
    }

    /** A copy with {@link #verb} set. */
    public StepReport withVerb(String verb) {
        return new StepReport(json.with("verb", verb));
    }

    /** A copy with {@link #value} set. */
    public StepReport withValue(String value) {
        return new StepReport(json.with("value", value));
    }

    /** A copy with {@link #line} set. */
    public StepReport withLine(int line) {
        return new StepReport(json.with("line", line));
    }

    /** A copy with {@link #tab} set. */
    public StepReport withTab(int tab) {
        return new StepReport(json.with("tab", tab));
    }

    /** A copy with {@link #frame} set. */
    public StepReport withFrame(String frame) {
        return new StepReport(json.with("frame", frame));
    }

    /** A copy with {@link #note} set. */
    public StepReport withNote(String note) {
        return new StepReport(json.with("note", note));
    }

    /** A copy with {@link #predict} set. */
    public StepReport withPredict(Prediction predict) {
        return new StepReport(json.with("predict", predict.json()));
    }

    /** A copy with {@link #tabs} set. */
    public StepReport withTabs(List<TabReport> tabs) {
        return new StepReport(json.withObjects("tabs", tabs, TabReport::json));
    }

    /** A copy with {@link #console} set. */
    public StepReport withConsole(List<ConsoleLine> console) {
        List<ConsoleLine> shown =
                console.stream().filter(line -> !line.afterClose()).toList();
        List<ConsoleLine> late =
                console.stream().filter(ConsoleLine::afterClose).toList();
        JsonObject rest = json.withObjects("console", shown, ConsoleLine::json).without(AFTER_CLOSE);
        return new StepReport(late.isEmpty() ? rest : rest.withObjects(AFTER_CLOSE, late, ConsoleLine::json));
    }

    /** A copy with {@link #dialogs} set. */
    public StepReport withDialogs(List<Dialog> dialogs) {
        return new StepReport(json.withObjects("dialogs", dialogs, Dialog::json));
    }

    /** A copy with {@link #requests} set. */
    public StepReport withRequests(List<Request> requests) {
        return new StepReport(json.withObjects("requests", requests, Request::json));
    }

    /** A copy with {@link #downloads} set. */
    public StepReport withDownloads(List<Download> downloads) {
        return new StepReport(json.withObjects("downloads", downloads, Download::json));
    }

    /** A copy with {@link #events} set. */
    public StepReport withEvents(List<Event> events) {
        return new StepReport(json.withObjects("events", events, Event::json));
    }

    /** A copy with {@link #warnings} set. */
    public StepReport withWarnings(List<Warning> warnings) {
        return new StepReport(json.withObjects("warnings", warnings, Warning::json));
    }

    /** A copy with {@link #expectations} set. */
    public StepReport withExpectations(List<ExpectationResult> expectations) {
        return new StepReport(json.withObjects("expectations", expectations, ExpectationResult::json));
    }

    /** A copy with {@link #error} set. */
    public StepReport withError(String error) {
        return new StepReport(json.with("error", error));
    }

    /** Reads every field, so that a damaged file fails when it is read and not when it is used. */
    void check() {
        Fields.read(verb(), value(), line(), tab(), frame(), note(), error(), screenshot());
        predict().ifPresent(asked -> Fields.read(asked.question(), asked.answer()));
        tabs().forEach(TabReport::check);
        console().forEach(ConsoleLine::check);
        dialogs().forEach(Dialog::check);
        requests().forEach(Request::check);
        downloads().forEach(Download::check);
        events().forEach(Event::check);
        warnings().forEach(Warning::check);
        expectations().forEach(ExpectationResult::check);
    }
}
