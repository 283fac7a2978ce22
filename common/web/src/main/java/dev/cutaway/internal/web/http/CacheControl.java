package dev.cutaway.internal.web.http;

import dev.cutaway.internal.web.text.Ascii;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;

/** The directives of a {@code Cache-Control} header: https://www.rfc-editor.org/rfc/rfc9111#section-5.2 */
public record CacheControl(Map<String, String> directives) {
    public static CacheControl from(Headers headers) {
        Map<String, String> directives = new LinkedHashMap<>();
        for (String item : headers.list("Cache-Control")) {
            String[] pair = item.split("=", 2);
            directives.putIfAbsent(Ascii.lower(pair[0].trim()), pair.length == 2 ? pair[1].trim() : "");
        }
        if (headers.list("Pragma").stream().anyMatch("no-cache"::equalsIgnoreCase)) {
            directives.putIfAbsent("no-cache", "");
        }
        return new CacheControl(directives);
    }

    public boolean noStore() {
        return directives.containsKey("no-store");
    }

    public boolean noCache() {
        return directives.containsKey("no-cache");
    }

    public boolean mustRevalidate() {
        return directives.containsKey("must-revalidate");
    }

    /** The value of a directive such as {@code max-age}. */
    public OptionalLong seconds(String directive) {
        return HttpTime.parseSeconds(directives.getOrDefault(directive, ""));
    }
}
