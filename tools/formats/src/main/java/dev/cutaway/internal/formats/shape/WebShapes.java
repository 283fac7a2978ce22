package dev.cutaway.internal.formats.shape;

import dev.cutaway.internal.formats.input.Wording;
import dev.cutaway.internal.formats.yaml.Node;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The shapes of URLs, hosts, headers and bodies. */
public final class WebShapes {
    private static final Map<String, Object> STRING = Map.of("type", "string");

    private static final int MAX_SERVED_CHARACTERS = 4_000_000;

    private WebShapes() {}

    /** What is typed into the address bar: a URL, which gets its normal form, or any other text. */
    public static Shape address() {
        return new ScalarShape("a URL", Schemas.text(), (scalar, name) -> {
            String text = urlText(scalar, name);
            return parseHttp(text).map(Url::toString).orElse(text);
        });
    }

    /** An absolute HTTP or HTTPS URL without a fragment. */
    public static Shape httpUrl() {
        Map<String, Object> schema = Schemas.of("type", "string", "pattern", "^[Hh][Tt][Tt][Pp][Ss]?://");
        return new ScalarShape("a URL", schema, (scalar, name) -> {
            String text = urlText(scalar, name);
            String url = parseHttp(text)
                    .orElseThrow(() -> scalar.error(notHttp(text)))
                    .toString();
            if (url.contains("#")) {
                throw scalar.error(scalar.describe() + " has a fragment, which no server ever sees; remove it");
            }
            return url;
        });
    }

    /** The URL of a page with an origin: one of the web, a file, an extension's or the browser's own. */
    public static Shape pageUrl() {
        return new ScalarShape(
                "a URL",
                STRING,
                (scalar, name) -> Url.parse(urlText(scalar, name))
                        .filter(url -> url.origin().isOnDevice())
                        .<Object>map(Url::href)
                        .orElseGet(() -> httpUrl().read(scalar, name)));
    }

    /** Content that the browser process serves, and so must fit in one message. */
    static Shape small(Shape text) {
        return new ScalarShape("text", text.schema(), (scalar, name) -> {
            if (scalar.text().length() > MAX_SERVED_CHARACTERS) {
                throw scalar.error(
                        "%s is longer than the limit of %d characters".formatted(name, MAX_SERVED_CHARACTERS));
            }
            return text.read(scalar, name);
        });
    }

    /** The text or the bytes of each file, by its {@code file:} URL. */
    public static Shape disk() {
        Shape url = new ScalarShape(
                "a URL",
                Schemas.of("type", "string", "pattern", "^[Ff][Ii][Ll][Ee]:"),
                (scalar, name) -> Url.parse(urlText(scalar, name))
                        .filter(each -> each.href().equals("file://" + each.path())
                                && !each.path().endsWith("/"))
                        .orElseThrow(() -> scalar.error(
                                scalar.describe() + " is not the URL of one file, such as file:///home/ada/page.html"))
                        .href());
        Shape text = small(Shapes.anyText());
        Shape bytes =
                new MappingShape(List.of(new Field("base64", small(base64()), "Any bytes, in Base64.")), "base64");
        Shape content = new Shape() {
            @Override
            public Object read(Node node, String name) {
                return (node instanceof Node.Mapping ? bytes : text).read(node, name);
            }

            @Override
            public Map<String, Object> schema() {
                return Schemas.anyOf(text.schema(), bytes.schema());
            }
        };
        return new KeyedShape(url, content, "file:///home/ada/page.html: <p>Hello");
    }

    /** An HTTP or HTTPS URL in which {@code %s} stands for the words of a search. */
    public static Shape searchUrl() {
        return new ScalarShape("a URL", STRING, (scalar, name) -> {
            String url = httpUrl().read(scalar, name).toString();
            if (!url.contains("%s")) {
                throw scalar.error(name + " needs %s where the words go, as in https://search.test/?q=%s");
            }
            return url;
        });
    }

    /** A host, alone or as the URL of its front page. */
    public static Shape host() {
        return new ScalarShape("a host", STRING, (scalar, name) -> {
            String text = urlText(scalar, name);
            return parseHttp(text.contains("://") ? text : "https://" + text)
                    .filter(url -> url.toString().equals(url.scheme() + "://" + url.host() + "/"))
                    .map(Url::host)
                    .orElseThrow(() -> scalar.error("%s takes a host such as evil.test, without port or path, not %s"
                            .formatted(name, scalar.describe())));
        });
    }

    public static Shape headers() {
        return new HeadersShape();
    }

    /** Text that fits on one header line. */
    public static Shape headerValue() {
        return new ScalarShape("text", Schemas.text(), (scalar, name) -> {
            ScalarShape.refuseLostText(scalar, name);
            String value = scalar.text().strip();
            if (value.chars().anyMatch(c -> c == '\n' || c == '\r' || c == 0)) {
                throw scalar.error(name + " must fit on one line; fold it with `>`, or use a list for several headers");
            }
            return value;
        });
    }

    public static Shape base64() {
        return new ScalarShape("Base64 text", STRING, (scalar, name) -> {
            String text = scalar.text().replaceAll("\\s+", "");
            try {
                Base64.getDecoder().decode(text);
            } catch (IllegalArgumentException e) {
                throw scalar.error("%s is not valid Base64: %s".formatted(name, e.getMessage()));
            }
            return text;
        });
    }

    /** A relative path that stays in its folder, written with either kind of slash. */
    public static Shape pathInFolder() {
        return relativePath("in or below the scenario's folder");
    }

    /** The same, on the simulated user's disk. */
    public static Shape pathOnDisk() {
        return relativePath("on the simulated disk");
    }

    private static Shape relativePath(String where) {
        return new ScalarShape("a path", Schemas.text(), (scalar, name) -> {
            String path = Shapes.required(scalar, name, "a path").strip().replace('\\', '/');
            boolean escapes = path.startsWith("/") || path.matches("(?s)[A-Za-z]:.*");
            Deque<String> parts = new ArrayDeque<>();
            for (String part : path.split("/")) {
                if (part.equals("..")) {
                    escapes |= parts.pollLast() == null;
                } else if (!part.isEmpty() && !part.equals(".")) {
                    parts.add(part);
                }
            }
            if (escapes || parts.isEmpty()) {
                throw scalar.error(
                        "%s must be a relative path to a file %s, not %s".formatted(name, where, scalar.describe()));
            }
            return String.join("/", parts);
        });
    }

    private static String urlText(Node.Scalar scalar, String name) {
        String text = (scalar.text().isBlank() ? Shapes.required(scalar, name, "a URL") : scalar.text()).strip();
        if (text.length() > Url.MAX_LENGTH) {
            throw scalar.error("%s is longer than the limit of %d characters".formatted(name, Url.MAX_LENGTH));
        }
        return text;
    }

    private static Optional<Url> parseHttp(String text) {
        return Url.parse(text)
                .filter(url -> url.scheme().equals("http") || url.scheme().equals("https"));
    }

    private static String notHttp(String text) {
        String hint = text.contains("://") || text.startsWith("/")
                ? ""
                : parseHttp("https://" + text)
                        .map(url -> "; did you mean " + Wording.quote(url.toString()) + "?")
                        .orElse("");
        return Wording.quote(text) + " is not an absolute http: or https: URL" + hint;
    }
}
