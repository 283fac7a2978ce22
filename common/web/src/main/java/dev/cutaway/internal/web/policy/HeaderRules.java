package dev.cutaway.internal.web.policy;

import dev.cutaway.internal.web.http.Header;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.mime.MimeType;
import dev.cutaway.internal.web.text.Ascii;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Which headers and methods a page may send and see: https://fetch.spec.whatwg.org/#terminology-headers */
public final class HeaderRules {
    private static final Set<String> FORBIDDEN = Set.of(
            "accept-charset",
            "accept-encoding",
            "access-control-request-headers",
            "access-control-request-method",
            "connection",
            "content-length",
            "cookie",
            "cookie2",
            "date",
            "dnt",
            "expect",
            "host",
            "keep-alive",
            "origin",
            "referer",
            "set-cookie",
            "te",
            "trailer",
            "transfer-encoding",
            "upgrade",
            "user-agent",
            "via");
    private static final Set<String> ALWAYS_EXPOSED = Set.of(
            "cache-control",
            "content-language",
            "content-length",
            "content-type",
            "expires",
            "last-modified",
            "pragma");
    private static final Set<String> FORM_TYPES =
            Set.of("application/x-www-form-urlencoded", "multipart/form-data", "text/plain");
    private static final int MAX_SAFELISTED_LENGTH = 128;

    private HeaderRules() {}

    /** Whether only the browser may set it. Chromium counts {@code User-Agent} among these. */
    public static boolean isForbidden(String name) {
        String lower = Ascii.lower(name);
        return FORBIDDEN.contains(lower) || lower.startsWith("proxy-") || lower.startsWith("sec-");
    }

    /** Whether it may go to another origin without a preflight. */
    public static boolean isSafelisted(Header header) {
        String value = header.value();
        boolean plain = Ascii.all(value, c -> (c >= ' ' || c == '\t') && "\"():<>?@[\\]{}\u007F".indexOf(c) < 0);
        return plain
                && value.length() <= MAX_SAFELISTED_LENGTH
                && switch (Ascii.lower(header.name())) {
                    case "accept", "accept-language", "content-language" -> true;
                    case "content-type" ->
                        MimeType.parse(value)
                                .filter(type -> FORM_TYPES.contains(type.essence()))
                                .isPresent();
                    case "range" -> value.matches("bytes=\\d+-\\d*");
                    default -> false;
                };
    }

    public static boolean isSafelistedMethod(String method) {
        return method.equals("GET") || method.equals("HEAD") || method.equals("POST");
    }

    /** The method as it is sent; empty if a page may not use it. */
    public static Optional<String> normalizeMethod(String method) {
        String upper = method.toUpperCase(Locale.ROOT);
        if (!Ascii.isToken(method) || List.of("CONNECT", "TRACE", "TRACK").contains(upper)) {
            return Optional.empty();
        }
        return Optional.of(
                List.of("DELETE", "GET", "HEAD", "OPTIONS", "POST", "PUT").contains(upper) ? upper : method);
    }

    /** What scripts may see of a CORS response: https://fetch.spec.whatwg.org/#concept-filtered-response-cors */
    public static Headers exposedByCors(Headers response) {
        List<String> named = response.list("Access-Control-Expose-Headers").stream()
                .map(Ascii::lower)
                .toList();
        return named.contains("*")
                ? response
                : response.filter(header -> ALWAYS_EXPOSED.contains(Ascii.lower(header.name()))
                        || named.contains(Ascii.lower(header.name())));
    }
}
