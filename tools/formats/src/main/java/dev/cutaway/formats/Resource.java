package dev.cutaway.formats;

import dev.cutaway.internal.formats.shape.WebShapes;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the scripted web answers at one URL. The getters give the response as it is sent, with all defaults applied. The
 * methods that build one throw {@link FormatException} for whatever a file would be refused for.
 *
 * <p>A URL may have {@link #of(List) several answers}. The getters then speak of the first, and a change is made to each.
 */
public final class Resource {
    private final String url;
    private final JsonObject json;
    private final @Nullable Attachment attachment;
    private final List<Resource> later;

    Resource(String url, JsonObject json, @Nullable Attachment attachment) {
        this(url, json, attachment, List.of());
    }

    private Resource(String url, JsonObject json, @Nullable Attachment attachment, List<Resource> later) {
        this.url = url;
        this.json = json;
        this.attachment = attachment;
        this.later = List.copyOf(later);
    }

    /** An empty response with status 200 at an absolute HTTP or HTTPS URL. */
    public static Resource of(String url) {
        return new Resource(ScenarioReader.checkValue(WebShapes.httpUrl(), url).toString(), JsonObject.empty(), null);
    }

    /** A response with status 200 and this body. */
    public static Resource of(String url, String body) {
        return of(url).withBody(body);
    }

    /**
     * Several answers of one URL. A request gets the first whose {@link #when condition} it meets. Those with the same
     * condition, or with none, take turns, and the last of them stays.
     */
    public static Resource of(List<Resource> answers) {
        List<Resource> all =
                answers.stream().flatMap(each -> each.answers().stream()).toList();
        List<String> urls = all.stream().map(Resource::url).distinct().toList();
        if (urls.size() != 1) {
            throw new FormatException("the answers must be those of one URL, not of " + urls);
        }
        ScenarioReader.checkValue(
                new WebShape(),
                Map.of(urls.get(0), all.stream().map(Resource::json).toList()));
        return join(all);
    }

    /** Of single answers that have been checked. */
    static Resource join(List<Resource> answers) {
        Resource first = answers.get(0);
        return new Resource(first.url, first.json, first.attachment, answers.subList(1, answers.size()));
    }

    /** Each answer by itself, in order. */
    public List<Resource> answers() {
        return Stream.concat(Stream.of(new Resource(url, json, attachment)), later.stream())
                .toList();
    }

    /** What a request must be like, as in a file: {@code method}, {@code headers} and {@code cookies}. Empty if any will do. */
    public JsonObject when() {
        return json.object("when");
    }

    /** How often the answer is given before it is used up, if it says. */
    public OptionalInt times() {
        return json.optionalInt("times");
    }

    /** The URL in its normal form. */
    public String url() {
        return url;
    }

    /** The status code. */
    public int status() {
        return json.optionalInt("status").orElse(json.containsKey("redirect") ? 302 : 200);
    }

    /** The header lines in order, with {@code Location} and the default {@code Content-Type}. */
    public List<Map.Entry<String, String>> headers() {
        List<Map.Entry<String, String>> lines = new ArrayList<>();
        JsonObject written = json.object("headers");
        written.forEach((name, values) -> valuesOf(values).forEach(value -> lines.add(Map.entry(name, value))));
        json.optionalString("redirect").ifPresent(target -> lines.add(Map.entry("Location", target)));
        if (written.keySet().stream().noneMatch("Content-Type"::equalsIgnoreCase)) {
            lines.add(Map.entry("Content-Type", defaultContentType()));
        }
        return List.copyOf(lines);
    }

    /** A copy of the body. */
    public byte[] body() {
        if (attachment != null) {
            return attachment.bytes();
        }
        return json.optionalString("base64")
                .map(Base64.getDecoder()::decode)
                .orElseGet(() -> json.optionalString("body").orElse("").getBytes(StandardCharsets.UTF_8));
    }

    /** The file that holds the body, if that is so large that it was left on disk. {@link #body} then reads it. */
    public Optional<Path> largeFile() {
        return attachment instanceof Attachment.OnDisk large ? Optional.of(large.file()) : Optional.empty();
    }

    /** How long the server takes before it answers. */
    public Duration delay() {
        return Duration.ofMillis(json.optionalLong("delay").orElse(0));
    }

    /**
     * For which {@code url} it is signed, and how, as in a file. Unless this is empty, the other getters give the response
     * inside the exchange.
     */
    public JsonObject signed() {
        return json.object("signed");
    }

    /** A copy that is sent as a signed exchange, which a browser takes for the response of this URL. */
    public Resource signedFor(String publisherUrl) {
        return with("signed", publisherUrl);
    }

    /** A copy whose body is this text, in UTF-8. */
    public Resource withBody(String body) {
        return withoutBody().with("body", body);
    }

    /** A copy whose body is these bytes. */
    public Resource withBody(byte[] body) {
        return withoutBody().with("base64", Base64.getEncoder().encodeToString(body));
    }

    /** A copy with this status code. */
    public Resource withStatus(int status) {
        return with("status", status);
    }

    /** A copy that redirects, with status 302 unless it has another. */
    public Resource withRedirect(String location) {
        return with("redirect", location);
    }

    /** A copy that answers after this time. */
    public Resource withDelay(Duration delay) {
        return with("delay", delay.toMillis());
    }

    /** A copy with one more header line. */
    public Resource withHeader(String name, String value) {
        return each(answer -> {
            Map<String, Object> headers = new LinkedHashMap<>(answer.json.object("headers"));
            String key = headers.keySet().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .orElse(name);
            List<String> values = new ArrayList<>(valuesOf(headers.get(key)));
            values.add(value);
            headers.put(key, values.size() == 1 ? value : values);
            return answer.with("headers", headers);
        });
    }

    /** A copy without any header of this name, not even a default one. */
    public Resource withoutHeader(String name) {
        return each(answer -> {
            Map<String, @Nullable Object> headers = new LinkedHashMap<>(answer.json.object("headers"));
            headers.keySet().removeIf(name::equalsIgnoreCase);
            headers.put(name, null);
            Resource rest = name.equalsIgnoreCase("Location")
                    ? new Resource(
                            url, answer.json.with("status", answer.status()).without("redirect"), answer.attachment)
                    : answer;
            return rest.with("headers", headers);
        });
    }

    /** A copy that is used up after so many requests. */
    public Resource withTimes(int times) {
        return with("times", times);
    }

    /** A copy that answers only requests with one of these methods. */
    public Resource whenMethod(String... methods) {
        return each(answer -> answer.with("when", answer.when().with("method", List.of(methods))));
    }

    /** A copy that answers only requests with this header. In the pattern, {@code *} stands for any text. */
    public Resource whenHeader(String name, String pattern) {
        return wanting("headers", name, pattern);
    }

    /** A copy that answers only requests without this header. */
    public Resource whenNoHeader(String name) {
        return wanting("headers", name, null);
    }

    /** A copy that answers only requests with this cookie. In the pattern, {@code *} stands for any text. */
    public Resource whenCookie(String name, String pattern) {
        return wanting("cookies", name, pattern);
    }

    /** A copy that answers only requests without this cookie. */
    public Resource whenNoCookie(String name) {
        return wanting("cookies", name, null);
    }

    /** As written in a file. */
    JsonObject json() {
        return json;
    }

    private Resource each(UnaryOperator<Resource> change) {
        return later.isEmpty()
                ? change.apply(this)
                : of(answers().stream().map(change).toList());
    }

    private Resource with(String key, Object value) {
        return each(answer -> new Resource(
                url, ScenarioReader.check(new ResourceShape(), answer.json.with(key, value)), answer.attachment));
    }

    private Resource wanting(String part, String name, @Nullable String pattern) {
        return each(answer -> {
            Map<String, @Nullable Object> patterns =
                    new LinkedHashMap<>(answer.when().object(part));
            patterns.put(name, pattern);
            return answer.with("when", answer.when().with(part, patterns));
        });
    }

    private Resource withoutBody() {
        return each(answer ->
                new Resource(url, answer.json.without("body").without("base64").without("file"), null));
    }

    private static List<String> valuesOf(@Nullable Object header) {
        if (header instanceof List<?> values) {
            return values.stream().map(String::valueOf).toList();
        }
        return header == null ? List.of() : List.of(header.toString());
    }

    private String defaultContentType() {
        String path = url.split("\\?", 2)[0];
        return switch (path.substring(Math.max(path.lastIndexOf('.'), path.lastIndexOf('/')))) {
            case ".js" -> "text/javascript";
            case ".css" -> "text/css";
            case ".json" -> "application/json";
            case ".txt" -> "text/plain";
            case ".wasm" -> "application/wasm";
            case ".png" -> "image/png";
            case ".wav" -> "audio/wav";
            case ".mp4" -> "video/mp4";
            default -> "text/html; charset=utf-8";
        };
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Resource that
                && url.equals(that.url)
                && json.equals(that.json)
                && later.equals(that.later)
                && Objects.equals(attachment, that.attachment);
    }

    @Override
    public int hashCode() {
        return Objects.hash(url, json);
    }

    @Override
    public String toString() {
        return status() + " " + url;
    }
}
