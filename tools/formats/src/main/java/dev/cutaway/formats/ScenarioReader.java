package dev.cutaway.formats;

import dev.cutaway.internal.formats.input.BadInput;
import dev.cutaway.internal.formats.input.InputFiles;
import dev.cutaway.internal.formats.input.Wording;
import dev.cutaway.internal.formats.shape.HostsShape;
import dev.cutaway.internal.formats.shape.Shape;
import dev.cutaway.internal.formats.shape.Shapes;
import dev.cutaway.internal.formats.yaml.Documents;
import dev.cutaway.internal.formats.yaml.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns a scenario's text into a {@link Scenario}: parses it, checks it against its shape, and loads its files. */
final class ScenarioReader {
    private static final int MAX_TEXT_MEGABYTES = 64;
    private static final int MAX_FILE_MEGABYTES = 1024;
    private static final int MAX_LOADED_MEGABYTES = 256;

    private interface Source {
        Attachment open(String path) throws IOException;
    }

    private ScenarioReader() {}

    static Scenario read(Path file) {
        try {
            Path folder = file.toAbsolutePath().resolveSibling(".");
            return parse(InputFiles.text(file, MAX_TEXT_MEGABYTES), file.toString(), folder);
        } catch (BadInput e) {
            throw new FormatException(file.toString(), e);
        }
    }

    static Scenario parse(String text, String source, Path folder) {
        return parse(
                text,
                source,
                path -> Attachment.of(InputFiles.fileWithin(folder, path, MAX_FILE_MEGABYTES)),
                Optional.of(folder));
    }

    static Scenario parse(String text, String source, Scenario.Attachments attachments) {
        return parse(text, source, path -> Attachment.of(attachments.read(path)), Optional.empty());
    }

    private static Scenario parse(String text, String source, Source attachments, Optional<Path> folder) {
        try {
            Node.Mapping root = root(text);
            JsonObject json = JsonObject.copyOf(ScenarioShape.file().read(root, "the scenario"));
            checkFolders(json, root, folder);
            return new Scenario(
                    json.without("web").without("steps"),
                    web(json, root, attachments),
                    steps(json, root, attachments),
                    source,
                    text,
                    folder.orElse(Path.of("")));
        } catch (BadInput e) {
            throw new FormatException(source, e);
        }
    }

    static Step parseStep(String text) {
        try {
            return new Step(JsonObject.copyOf((Map<?, ?>) new StepShape().read(Documents.parse(text), "a step")), 0);
        } catch (BadInput e) {
            throw new FormatException(e.problem());
        }
    }

    /** Holds a mapping that was built in code to the rules of a file. */
    static JsonObject check(Shape shape, Map<String, ?> value) {
        return JsonObject.copyOf((Map<?, ?>) checkValue(shape, value));
    }

    static Object checkValue(Shape shape, Object value) {
        try {
            return shape.read(Node.of(value), "the value");
        } catch (BadInput e) {
            throw new FormatException("", e);
        }
    }

    private static Node.Mapping root(String text) {
        if (text.length() > MAX_TEXT_MEGABYTES << 20) {
            throw new BadInput(0, "it is larger than the limit of %d MB".formatted(MAX_TEXT_MEGABYTES));
        }
        if (text.stripLeading().startsWith("<")) {
            throw new BadInput(1, "this is HTML, not a scenario; name the page in a scenario's `web` with `file`");
        }
        Node root = Documents.parse(text);
        if (!(root instanceof Node.Mapping mapping)) {
            throw root.error(
                    Shapes.isAbsent(root)
                            ? "the file is empty; a scenario has `web` and `steps`"
                            : "a scenario is a mapping with `web` and `steps`, not " + root.describe());
        }
        if (mapping.get("log").isPresent() && mapping.get("steps").isEmpty()) {
            throw root.error("this is a HAR capture, not a scenario; `cutaway import` turns it into one");
        }
        if (mapping.get("format").isPresent() && mapping.get("processes").isPresent()) {
            throw root.error("this is a run report, not a scenario; `cutaway show` reads it");
        }
        return mapping;
    }

    private static List<Resource> web(JsonObject json, Node.Mapping root, Source attachments) {
        List<Resource> web = new ArrayList<>();
        if (!(root.get("web").orElse(null) instanceof Node.Mapping written)) {
            return web;
        }
        Iterator<Node.Entry> places = written.entries().values().iterator();
        long room = (long) MAX_LOADED_MEGABYTES << 20;
        for (String url : json.object("web").keySet()) {
            Iterator<Node> answerPlaces =
                    AnswersShape.placesIn(places.next().value()).iterator();
            List<Resource> answers = new ArrayList<>();
            for (JsonObject response : json.object("web").objects(url)) {
                Node place = answerPlaces.next();
                Attachment content = null;
                if (response.containsKey("file")) {
                    Node file = ((Node.Mapping) place).get("file").orElseThrow();
                    content = load(response.string("file"), file, attachments);
                    room -= content instanceof Attachment.Loaded loaded
                            ? loaded.content().capacity()
                            : 0;
                    if (room < 0) {
                        throw file.error(
                                "the small files together pass the limit of %d MB".formatted(MAX_LOADED_MEGABYTES));
                    }
                }
                answers.add(new Resource(url, response, content));
            }
            web.add(Resource.join(answers));
        }
        return web;
    }

    private static void checkFolders(JsonObject json, Node.Mapping root, Optional<Path> folder) {
        if (!(root.get("hosts").orElse(null) instanceof Node.Mapping written)) {
            return;
        }
        Iterator<Node.Entry> places = written.entries().values().iterator();
        for (Object target : json.object("hosts").values()) {
            Node place = places.next().value();
            try {
                if (!HostsShape.namesServer(target.toString())) {
                    InputFiles.requireFolderWithin(
                            folder.orElseThrow(() -> new IOException("this scenario has no folder")),
                            target.toString());
                }
            } catch (IOException e) {
                throw place.error(
                        "cannot serve %s: %s".formatted(Wording.quote(target.toString()), InputFiles.describe(e)));
            }
        }
    }

    private static Attachment load(String path, Node place, Source attachments) {
        try {
            return attachments.open(path);
        } catch (IOException e) {
            throw place.error("cannot read %s: %s".formatted(Wording.quote(path), InputFiles.describe(e)));
        }
    }

    private static List<Step> steps(JsonObject json, Node.Mapping root, Source attachments) {
        Iterator<Node> places =
                ((Node.Sequence) root.get("steps").orElseThrow()).items().iterator();
        List<Step> steps = new ArrayList<>();
        Map<String, Attachment> uploads = new HashMap<>();
        for (JsonObject step : json.objects("steps")) {
            Node place = places.next();
            List<Attachment> files = DiskShape.filesOf(step).stream()
                    .map(path -> uploads.computeIfAbsent(path, unused -> load(path, place, attachments)))
                    .toList();
            steps.add(new Step(step, place.line(), files));
        }
        return steps;
    }
}
