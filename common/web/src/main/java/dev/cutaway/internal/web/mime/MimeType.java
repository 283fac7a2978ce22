package dev.cutaway.internal.web.mime;

import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.text.Cursor;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A <a href="https://mimesniff.spec.whatwg.org/#mime-type-representation">MIME type</a>.
 *
 * @param essence the type and subtype in lower case, such as {@code text/html}
 */
public record MimeType(String essence, Map<String, String> parameters) {
    public static final MimeType HTML = of("text/html");
    public static final MimeType TEXT = of("text/plain");
    public static final MimeType BINARY = of("application/octet-stream");

    private static final Set<String> JAVASCRIPT = Set.of(
            "application/ecmascript",
            "application/javascript",
            "application/x-ecmascript",
            "application/x-javascript",
            "text/ecmascript",
            "text/javascript",
            "text/javascript1.0",
            "text/javascript1.1",
            "text/javascript1.2",
            "text/javascript1.3",
            "text/javascript1.4",
            "text/javascript1.5",
            "text/jscript",
            "text/livescript",
            "text/x-ecmascript",
            "text/x-javascript");

    public MimeType {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }

    /** Parses text that is known to be a MIME type. */
    public static MimeType of(String text) {
        return parse(text).orElseThrow(() -> new IllegalArgumentException("Not a MIME type: " + text));
    }

    /** https://mimesniff.spec.whatwg.org/#parsing-a-mime-type */
    public static Optional<MimeType> parse(String text) {
        Cursor input = new Cursor(Ascii.trim(text));
        String type = input.takeUntil("/");
        input.next();
        String subtype = Ascii.trimEnd(input.takeUntil(";"));
        if (!Ascii.isToken(type) || !Ascii.isToken(subtype)) {
            return Optional.empty();
        }
        Map<String, String> parameters = new LinkedHashMap<>();
        while (input.take(';')) {
            input.takeWhile(Ascii::isHttpWhitespace);
            String name = Ascii.lower(input.takeUntil(";="));
            if (input.take('=')) {
                boolean quoted = input.peek() == '"';
                String value = quoted ? input.takeQuoted() : Ascii.trimEnd(input.takeUntil(";"));
                input.takeUntil(";");
                if ((quoted || !value.isEmpty()) && Ascii.isToken(name) && Ascii.all(value, MimeType::isQuotable)) {
                    parameters.putIfAbsent(name, value);
                }
            }
        }
        return Optional.of(new MimeType(Ascii.lower(type + "/" + subtype), parameters));
    }

    /** What the {@code Content-Type} lines declare: https://fetch.spec.whatwg.org/#concept-header-extract-mime-type */
    public static Optional<MimeType> from(Headers headers) {
        MimeType result = null;
        Optional<String> charset = Optional.empty();
        for (String value : headers.list("Content-Type")) {
            MimeType next = parse(value).orElse(null);
            if (next == null || next.is("*/*")) {
                continue;
            }
            if (result == null || !result.is(next.essence)) {
                charset = next.charset();
            }
            result = next.charset().isEmpty() ? charset.map(next::withCharset).orElse(next) : next;
        }
        return Optional.ofNullable(result);
    }

    public boolean is(String otherEssence) {
        return essence.equals(otherEssence);
    }

    /** The part before the slash. */
    public String type() {
        return essence.substring(0, essence.indexOf('/'));
    }

    public Optional<String> charset() {
        return Optional.ofNullable(parameters.get("charset"));
    }

    /** The encoding that the charset parameter names, if this JDK has it. */
    public Optional<Charset> encoding() {
        return charset().flatMap(Encodings::forLabel);
    }

    public MimeType withCharset(String charset) {
        Map<String, String> more = new LinkedHashMap<>(parameters);
        more.put("charset", charset);
        return new MimeType(essence, more);
    }

    public boolean isHtml() {
        return is("text/html");
    }

    public boolean isXml() {
        return is("text/xml") || is("application/xml") || essence.endsWith("+xml");
    }

    public boolean isJson() {
        return is("application/json") || is("text/json") || essence.endsWith("+json");
    }

    public boolean isJavaScript() {
        return JAVASCRIPT.contains(essence);
    }

    public boolean isImage() {
        return essence.startsWith("image/");
    }

    public boolean isAudioOrVideo() {
        return essence.startsWith("audio/") || essence.startsWith("video/") || is("application/ogg");
    }

    private static boolean isQuotable(int c) {
        return c == '\t' || (c >= ' ' && c <= 0xFF && c != 0x7F);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(essence);
        parameters.forEach((name, value) -> text.append(';')
                .append(name)
                .append('=')
                .append(
                        Ascii.isToken(value)
                                ? value
                                : '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"'));
        return text.toString();
    }
}
