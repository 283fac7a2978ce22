package dev.cutaway.internal.formats.shape;

import dev.cutaway.internal.formats.yaml.Node;
import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A step's {@code expect}. */
public final class ExpectShape {
    private static final Shape REQUEST = new ScalarShape("a request", Schemas.text(), (scalar, name) -> {
        String[] words = Shapes.required(scalar, name, "a request").strip().split("\\s+", 2);
        boolean hasMethod = words.length == 2 && Ascii.isToken(words[0]);
        return Url.parse(hasMethod ? words[1] : scalar.text().strip())
                .filter(url -> url.isHttp() || url.hasScheme("ws") || url.hasScheme("wss"))
                .map(url -> (hasMethod ? words[0].toUpperCase(Locale.ROOT) : "GET") + " " + url.href())
                .orElseThrow(() ->
                        scalar.error("%s takes a method and an absolute URL, as in `POST https://a.test/login`, not %s"
                                .formatted(name, scalar.describe())));
    });

    private static final Shape KEYS = MappingShape.of(
            new Field("url", WebShapes.address(), "The step's frame shows the document of this URL."),
            new Field("errorPage", WebShapes.address(), "The step's frame shows the error page for this URL."),
            new Field(
                    "warnings",
                    Shapes.listOf(Shapes.code("a kind of warning")),
                    "The step gave a warning of each of these kinds, such as hang."),
            new Field("processes", Shapes.integer("a count", 0, 100_000), "All open frames live in so many processes."),
            new Field("matches", Shapes.integer("a count", 0, 100_000_000), "A find step counted so many matches."),
            new Field("console", Shapes.listOf(Shapes.anyText()), "These lines were printed in this order."),
            new Field("events", Shapes.listOf(Shapes.code("an event's name")), "These events happened in this order."),
            new Field(
                    "dialogs",
                    Shapes.listOf(Shapes.oneOf("alert", "confirm", "prompt", "beforeunload", "permission", "identity")),
                    "Exactly these dialogs were shown."),
            new Field(
                    "frameTree",
                    Shapes.code("a frame tree such as a.test(b.test)"),
                    "The hosts of the tab's frames, as in a.test(b.test,c.test)."),
            new Field("sameProcess", new FramesShape(), "These frames share one process."),
            new Field("differentProcesses", new FramesShape(), "No two of these frames share a process."),
            new Field(
                    "history",
                    Shapes.listOf(WebShapes.address()),
                    "The URLs of the tab's history entries, oldest first."),
            new Field(
                    "historyIndex",
                    Shapes.integer("an entry's place", 0, 100_000),
                    "The tab's current entry, counted from 0."),
            new Field("requests", Shapes.listOf(REQUEST), "Exactly these requests reached a host, in any order."),
            new Field(
                    "cookies",
                    ConditionShape.patterns("expect", "{session: \"*\"}"),
                    "Cookies for the frame's URL. In a value, * stands for any text; null means that the cookie is absent."),
            new Field("text", new TextsShape(), "The frame's rendered text contains each of these."),
            new Field("noText", new TextsShape(), "The frame's rendered text contains none of these."),
            new Field(
                    "findings",
                    Shapes.listOf(Shapes.code("a kind of finding")),
                    "The step gave a finding of each of these kinds."));

    private ExpectShape() {}

    public static Shape expect() {
        return KEYS;
    }

    /** Frames to compare. Fewer than two would make a check that cannot fail. */
    private record FramesShape() implements Shape {
        private static final Shape NAMES = Shapes.listOf(Shapes.code("a frame's name"));

        @Override
        public Object read(Node node, String name) {
            List<?> names = (List<?>) NAMES.read(node, name);
            if (names.size() < 2 || Set.copyOf(names).size() < names.size()) {
                throw node.error(name + " takes two frames or more, each once, as in [_top, ad] or [tab 1, tab 2/ad]");
            }
            return names;
        }

        @Override
        public Map<String, Object> schema() {
            return Schemas.of("type", "array", "minItems", 2, "uniqueItems", true, "items", Schemas.text());
        }
    }

    /** Texts to look for. None would make a check that cannot fail. */
    private record TextsShape() implements Shape {
        private static final Shape TEXTS = Shapes.listOf(Shapes.code("a text"));

        @Override
        public Object read(Node node, String name) {
            if (Shapes.isAbsent(node)
                    || (node instanceof Node.Sequence list && list.items().isEmpty())) {
                throw node.error(name + " needs a text to look for, or a list of them");
            }
            return TEXTS.read(node, name);
        }

        @Override
        public Map<String, Object> schema() {
            return TEXTS.schema();
        }
    }
}
