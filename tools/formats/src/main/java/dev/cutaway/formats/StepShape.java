package dev.cutaway.formats;

import dev.cutaway.internal.formats.input.Wording;
import dev.cutaway.internal.formats.shape.ExpectShape;
import dev.cutaway.internal.formats.shape.Field;
import dev.cutaway.internal.formats.shape.MappingShape;
import dev.cutaway.internal.formats.shape.Schemas;
import dev.cutaway.internal.formats.shape.Shape;
import dev.cutaway.internal.formats.shape.Shapes;
import dev.cutaway.internal.formats.shape.WebShapes;
import dev.cutaway.internal.formats.yaml.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** One step: exactly one {@link Verb}, with the options that all verbs share and its own. */
final class StepShape implements Shape {
    private static final Shape PREDICT = new MappingShape(
            List.of(
                    new Field("question", Shapes.anyText(), "Shown before the step."),
                    new Field("answer", Shapes.anyText(), "Shown after the step.")),
            "question",
            "answer");

    private static final Field DIALOG =
            new Field("dialog", Shapes.oneOf("accept", "dismiss"), "The answer to every dialog of this step.");
    private static final Field PERMISSION =
            new Field("permission", Shapes.permission(), "The answer to every permission prompt of this step.");
    private static final Field ANSWER =
            new Field("answer", Shapes.anyText(), "What is typed into every prompt() of this step.");

    private static final List<Field> OPTIONS = List.of(
            new Field("tab", Shapes.integer("a tab's number", 1, 1_000_000), "By default, the tab of the latest open."),
            new Field("frame", Shapes.code("an iframe's name"), "An iframe's name; by default, the main frame."),
            DIALOG,
            PERMISSION,
            new Field("location", Shapes.location(), "Where the user is from this step on."),
            ANSWER,
            new Field(
                    "replies",
                    Shapes.listOf(new MappingShape(List.of(DIALOG, ANSWER, PERMISSION))),
                    "The answers to this step's first dialogs and permission prompts, one for each in turn."),
            new Field("disk", new DiskShape(), "Files to put on the user's disk as this step begins."),
            new Field(
                    "pick",
                    Shapes.listOf(WebShapes.pathOnDisk()),
                    "What the user chooses on that disk in a file picker."),
            new Field("pause", Shapes.oneOf("next-stage"), "Holds each navigation at the next stage that it reaches."),
            new Field(
                    "timeout",
                    Shapes.integer("milliseconds", 0, 3_600_000),
                    "How long the step waits for its element."),
            new Field("note", Shapes.anyText(), "Narration."),
            new Field("predict", PREDICT, "A question for the reader, and its answer."),
            new Field("expect", ExpectShape.expect(), "What must hold when the step ends."));

    private static final List<String> VERBS =
            Arrays.stream(Verb.values()).map(Verb::toString).toList();

    /** The verb of a step in normal form. */
    static Verb verbOf(Map<String, ?> step) {
        return Verb.values()[
                VERBS.indexOf(step.keySet().stream()
                        .filter(VERBS::contains)
                        .findFirst()
                        .orElseThrow())];
    }

    @Override
    public Object read(Node node, String name) {
        Node.Mapping step = asMapping(node);
        List<Node.Entry> verbs = step.entries().values().stream()
                .filter(entry -> VERBS.contains(entry.key()))
                .toList();
        if (verbs.isEmpty()) {
            throw noVerb(step);
        }
        if (verbs.size() > 1) {
            throw verbs.get(1)
                    .error("a step has one verb, but this has `%s` and `%s`; start a new step with `- `"
                            .formatted(verbs.get(0).key(), verbs.get(1).key()));
        }
        Verb verb = verbOf(step.entries());
        if (verbs.get(0).value() instanceof Node.Mapping nested
                && nested.entries().keySet().stream().anyMatch(StepShape::isOption)) {
            throw nested.error(
                    "options go beside `%s`, not inside it; indent them no further than the verb".formatted(verb));
        }
        if (verb == Verb.OPEN && step.entries().containsKey("tab")) {
            throw step.error("`open` makes a new tab, so it takes no `tab`; did you mean `navigate`?");
        }
        if (verb == Verb.PIP
                && verbs.get(0).value() instanceof Node.Scalar what
                && what.text().strip().equalsIgnoreCase("resize")
                        != step.entries().containsKey("width")) {
            throw step.error("`pip: resize` needs a `width`, and no other `pip` takes one");
        }
        Map<?, ?> read = (Map<?, ?>) shapeOf(verb).read(step, "this step");
        if (Objects.equals(read.get("private"), true) && read.containsKey("container")) {
            throw step.error("a private window has no containers; keep `private` or `container`");
        }
        return read;
    }

    private static Node.Mapping asMapping(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping;
        }
        if (!(node instanceof Node.Scalar scalar) || Shapes.isAbsent(scalar)) {
            throw node.error("a step is a verb such as `back` or `open: URL`, not " + node.describe());
        }
        String word = scalar.text().strip();
        String[] parts = word.split("[:\\s]+", 2);
        if (parts.length == 2 && VERBS.contains(parts[0])) {
            throw node.error("a colon and a space go after the verb: " + Wording.quote(parts[0] + ": " + parts[1]));
        }
        Node nothing = new Node.Scalar(node.line(), "", true, "");
        return new Node.Mapping(node.line(), Map.of(word, new Node.Entry(node.line(), word, nothing)));
    }

    private static RuntimeException noVerb(Node.Mapping step) {
        for (Node.Entry entry : step.entries().values()) {
            if (!isOption(entry.key())) {
                return entry.error("unknown verb %s; %s"
                        .formatted(Wording.quote(entry.key()), Wording.suggest(entry.key(), VERBS)));
            }
        }
        return step.error("this step has no verb; add one of %s, or remove its `- ` to join it to the step above"
                .formatted(String.join(", ", VERBS)));
    }

    private static boolean isOption(String key) {
        return OPTIONS.stream().anyMatch(option -> option.key().equals(key));
    }

    private static Shape shapeOf(Verb verb) {
        List<Field> fields = new ArrayList<>(List.of(verb.field()));
        fields.addAll(verb.options());
        fields.addAll(OPTIONS);
        return new MappingShape(fields, verb.requiredOptions());
    }

    @Override
    public Map<String, Object> schema() {
        List<Field> fields = new ArrayList<>();
        List<String> alone = new ArrayList<>();
        for (Verb verb : Verb.values()) {
            fields.add(verb.field());
            fields.addAll(verb.options());
            if (verb.field().shape().isOptional()) {
                alone.add(verb.toString());
            }
        }
        Map<String, Object> mapping = new MappingShape(
                        Stream.concat(fields.stream(), OPTIONS.stream()).toList())
                .schema();
        mapping.put(
                "oneOf",
                VERBS.stream()
                        .map(verb -> Schemas.of("required", List.of(verb)))
                        .toList());
        return Schemas.anyOf(mapping, Schemas.of("enum", alone));
    }
}
