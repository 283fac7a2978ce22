package dev.cutaway.internal.formats.shape;

import dev.cutaway.internal.formats.input.BadInput;
import dev.cutaway.internal.formats.input.Wording;
import dev.cutaway.internal.formats.yaml.Node;
import dev.cutaway.internal.web.url.Url;
import java.util.LinkedHashMap;
import java.util.Map;

/** A scenario's {@code hosts}: for each origin, the URL of a real server or the path of a folder. */
public final class HostsShape implements Shape {
    private final Shape url = WebShapes.httpUrl();

    public static boolean namesServer(String value) {
        return value.contains("://");
    }

    @Override
    public Object read(Node node, String name) {
        Map<String, Object> hosts = new LinkedHashMap<>();
        if (Shapes.isAbsent(node)) {
            return hosts;
        }
        if (!(node instanceof Node.Mapping mapping)) {
            throw node.error(name + " takes a mapping such as `https://app.test: http://localhost:3000`, not "
                    + node.describe());
        }
        for (Node.Entry entry : mapping.entries().values()) {
            Url key = Url.of(url.read(new Node.Scalar(entry.line(), entry.key(), false, ""), "a key of " + name)
                    .toString());
            String origin = key.origin().toString();
            if (!key.href().equals(origin + "/")) {
                throw entry.error("a key of %s is a whole origin; write %s".formatted(name, Wording.quote(origin)));
            }
            if (hosts.put(origin, target(entry.value(), Wording.quote(entry.key()))) != null) {
                throw entry.error("%s is in %s twice".formatted(Wording.quote(origin), name));
            }
        }
        return hosts;
    }

    private Object target(Node node, String name) {
        if (!(node instanceof Node.Scalar scalar) || Shapes.isAbsent(node)) {
            throw node.error(name + " takes a server such as http://localhost:3000, or a folder such as dist");
        }
        String text = scalar.text().strip();
        if (text.matches("[\\w.-]*:?\\d+(/.*)?") && text.matches(".*:\\d+(/.*)?|\\d+")) {
            String guess = text.contains(":") && !text.startsWith(":") ? text : "localhost:" + text.replace(":", "");
            throw node.error(
                    "%s is no URL; did you mean %s?".formatted(Wording.quote(text), Wording.quote("http://" + guess)));
        }
        if (namesServer(text)) {
            return url.read(node, name);
        }
        if (text.matches("\\.[/\\\\]?")) {
            return ".";
        }
        try {
            return WebShapes.pathInFolder().read(node, name);
        } catch (BadInput outside) {
            throw node.error(
                    "%s takes a server's URL, or a relative path to a folder in or below the scenario's, not %s"
                            .formatted(name, node.describe()));
        }
    }

    @Override
    public Map<String, Object> schema() {
        return Schemas.of(
                "type", "object", "propertyNames", url.schema(), "additionalProperties", Schemas.of("type", "string"));
    }
}
