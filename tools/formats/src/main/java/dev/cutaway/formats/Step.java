package dev.cutaway.formats;

import dev.cutaway.internal.formats.input.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One thing that a person does. A step is always valid: the methods that build one throw {@link FormatException} for
 * whatever a file would be refused for.
 */
public final class Step {
    private final JsonObject json;
    private final Verb verb;
    private final int line;
    private final List<Attachment> files;

    Step(JsonObject json, int line) {
        this(json, line, List.of());
    }

    Step(JsonObject json, int line, List<Attachment> files) {
        this.files = files;
        this.json = json;
        this.verb = StepShape.verbOf(json);
        this.line = line;
    }

    /** A step whose verb needs no value, such as {@link Verb#BACK}. */
    public static Step of(Verb verb) {
        return of(verb, "");
    }

    /** A step with its verb's value: text, a number, or a list or map of those. */
    public static Step of(Verb verb, Object value) {
        return checked(Map.of(verb.toString(), value), 0);
    }

    /** A step that gives a file input these files: each name with its content, in the map's order. */
    public static Step upload(String locator, Map<String, byte[]> files) {
        return new Step(
                checked(Map.of(Verb.UPLOAD.toString(), locator, "file", List.copyOf(files.keySet())), 0).json,
                0,
                files.values().stream()
                        .map(bytes -> Attachment.of(bytes.clone()))
                        .toList());
    }

    /** A step that replaces the text of a field. */
    public static Step fill(String locator, String text) {
        return checked(Map.of(Verb.FILL.toString(), locator, "with", text), 0);
    }

    /** A step that selects exactly these options, each named by its value or its label. */
    public static Step select(String locator, List<String> options) {
        return checked(Map.of(Verb.SELECT.toString(), locator, "option", options), 0);
    }

    /** Parses one step in YAML or JSON, without its list's dash: {@code back} or <code>{"click": "#buy"}</code>. */
    public static Step parse(String text) {
        return ScenarioReader.parseStep(text);
    }

    /** What it does. */
    public Verb verb() {
        return verb;
    }

    /** The verb's value as text; empty if it has none. A URL is in its normal form. */
    public String text() {
        Object value = json.get(verb.toString());
        return value == null ? "" : value.toString();
    }

    /** The value of a verb that takes a number. */
    public long number() {
        return json.longValue(verb.toString());
    }

    /** The tab that it names. Without one, it means the tab of the latest {@code open}. */
    public OptionalInt tab() {
        return json.optionalInt("tab");
    }

    /** The name of the iframe that it names. Without one, it means the main frame. */
    public Optional<String> frame() {
        return json.optionalString("frame");
    }

    /** Whether the dialogs of this step are accepted, as they are by default, or dismissed. */
    public boolean acceptsDialogs() {
        return !"dismiss".equals(json.get("dialog"));
    }

    /** The answer to its permission prompts, if that is not the scenario's. */
    public Optional<PermissionAnswer> permission() {
        return PermissionAnswer.in(json);
    }

    /**
     * The content of each {@code file} of an {@code upload}. A step has it from the scenario that it was read in, or from
     * {@link #upload}; any other has none, so a name alone never opens a file.
     */
    public List<byte[]> files() {
        return files.stream().map(Attachment::bytes).toList();
    }

    /** The paths of the files that it reads from the scenario's folder: first those of {@code upload}, then those of {@code disk}. */
    public List<String> paths() {
        return DiskShape.filesOf(json);
    }

    /** The narration. */
    public Optional<String> note() {
        return json.optionalString("note");
    }

    /** A lesson's question about this step. */
    public Optional<Prediction> predict() {
        return json.containsKey("predict") ? Optional.of(new Prediction(json.object("predict"))) : Optional.empty();
    }

    /** What must hold when the step ends. */
    public Expectations expect() {
        return new Expectations(json.object("expect"));
    }

    /** Its line in the file that it was read from. */
    public OptionalInt line() {
        return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
    }

    /** The verb and all options under their keys, for values with a structure and options that only one verb has. */
    public JsonObject json() {
        return json;
    }

    /** A copy that acts on this tab. */
    public Step withTab(int tab) {
        return with("tab", tab);
    }

    /** A copy that acts on the iframe of this name. */
    public Step withFrame(String name) {
        return with("frame", name);
    }

    /** A copy that accepts or dismisses its dialogs. */
    public Step withAcceptsDialogs(boolean accept) {
        return with("dialog", accept ? "accept" : "dismiss");
    }

    /** A copy that gives this answer to its permission prompts. */
    public Step withPermission(PermissionAnswer answer) {
        return with("permission", answer.toString());
    }

    /** A copy with this narration. */
    public Step withNote(String note) {
        return with("note", note);
    }

    /** A copy with any option, under its key in the file: {@code with("expect", Map.of("processes", 2))}. */
    public Step with(String option, Object value) {
        Map<String, Object> fields = new LinkedHashMap<>(json);
        fields.put(option, value);
        return new Step(
                checked(fields, line).json, line, option.equals("file") || option.equals("disk") ? List.of() : files);
    }

    private static Step checked(Map<String, Object> fields, int line) {
        return new Step(ScenarioReader.check(new StepShape(), fields), line);
    }

    /** Steps are equal if they do the same, wherever they stand in a file. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Step step && json.equals(step.json);
    }

    @Override
    public int hashCode() {
        return json.hashCode();
    }

    /** The verb and the start of its value on one line, such as {@code click #buy}. */
    @Override
    public String toString() {
        return (verb + " " + Wording.excerpt(text())).strip();
    }
}
