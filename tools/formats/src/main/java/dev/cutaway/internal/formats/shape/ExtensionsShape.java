package dev.cutaway.internal.formats.shape;

import dev.cutaway.internal.formats.input.Wording;
import dev.cutaway.internal.formats.yaml.Node;
import dev.cutaway.internal.web.url.MatchPattern;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A scenario's {@code extensions}. The keys are those of a manifest. */
public final class ExtensionsShape implements Shape {
    private static final int MAX_EXTENSIONS = 32;
    private static final String ID = "^[a-z][a-z0-9-]{0,62}$";

    private static final Shape NAME =
            new ScalarShape("an id", Schemas.of("type", "string", "pattern", ID), (scalar, name) -> {
                if (!scalar.text().matches(ID)) {
                    throw scalar.error(
                            "%s takes up to 63 small letters, digits and hyphens, with a letter first, not %s"
                                    .formatted(name, scalar.describe()));
                }
                return scalar.text();
            });

    private static final Shape PATTERN = new ScalarShape("a match pattern", Schemas.text(), (scalar, name) -> {
        if (MatchPattern.parse(scalar.text()).isEmpty()) {
            throw scalar.error(scalar.describe() + " is not a match pattern such as https://*.a.test/* or <all_urls>");
        }
        return scalar.text();
    });

    private static final Shape CONTENT_SCRIPT = new MappingShape(
            List.of(
                    new Field("matches", Shapes.listOf(PATTERN), "The pages that get it, as in https://*.a.test/*."),
                    new Field(
                            "js",
                            Shapes.listOf(WebShapes.pathInFolder()),
                            "Which of the extension's files run, in order."),
                    new Field("all_frames", Shapes.flag(), "Whether subframes get it too; false by default."),
                    new Field(
                            "run_at",
                            Shapes.oneOf("document_start", "document_end", "document_idle"),
                            "When it runs; document_idle by default.")),
            "matches",
            "js");

    private static final MappingShape EXTENSION = new MappingShape(
            List.of(
                    new Field("id", NAME, "The host of its origin: chrome-extension://ID, or moz-extension://ID."),
                    new Field(
                            "files",
                            new KeyedShape(
                                    WebShapes.pathInFolder(),
                                    WebShapes.small(Shapes.anyText()),
                                    "options.html: <p>Hello"),
                            "The text of each of its files, by path."),
                    new Field("content_scripts", Shapes.listOf(CONTENT_SCRIPT), "Scripts that it runs in web pages."),
                    new Field(
                            "web_accessible_resources",
                            Shapes.listOf(Shapes.code("a path")),
                            "The files that web pages may load; * stands for any text.")),
            "id");

    @Override
    public Object read(Node node, String name) {
        List<?> extensions = (List<?>) Shapes.listOf(EXTENSION).read(node, name);
        if (extensions.size() > MAX_EXTENSIONS) {
            throw node.error("%s has more than the limit of %d".formatted(name, MAX_EXTENSIONS));
        }
        List<Node> places = node instanceof Node.Sequence list ? list.items() : List.of(node);
        Set<Object> ids = new HashSet<>();
        for (int i = 0; i < extensions.size(); i++) {
            Map<?, ?> extension = (Map<?, ?>) extensions.get(i);
            String id = Wording.quote(String.valueOf(extension.get("id")));
            if (!ids.add(id)) {
                throw places.get(i).error("two extensions have the id " + id);
            }
            Map<?, ?> files = extension.get("files") instanceof Map<?, ?> declared ? declared : Map.of();
            for (Object script : listAt(extension, "content_scripts")) {
                for (Object file : listAt((Map<?, ?>) script, "js")) {
                    if (!files.containsKey(file)) {
                        throw places.get(i)
                                .error("a content script of %s names %s, which is not among its `files`"
                                        .formatted(id, Wording.quote(file.toString())));
                    }
                }
            }
        }
        return extensions;
    }

    private static List<?> listAt(Map<?, ?> mapping, String key) {
        return mapping.get(key) instanceof List<?> list ? list : List.of();
    }

    @Override
    public Map<String, Object> schema() {
        return Shapes.listOf(EXTENSION).schema();
    }
}
