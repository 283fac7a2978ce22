package dev.cutaway.internal.web.policy;

import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.url.Origin;
import java.util.List;

/** <a href="https://html.spec.whatwg.org/multipage/speculative-loading.html#the-x-frame-options-header">X-Frame-Options</a>. */
public enum FrameOptions {
    /** Absent, or a value that browsers ignore. */
    NONE,
    DENY,
    SAMEORIGIN,
    /** Several different values, which deny. */
    CONFLICT;

    /** An enforced {@code frame-ancestors} directive overrides this; see {@link ContentSecurityPolicy#hasFrameAncestors}. */
    public static FrameOptions from(Headers headers) {
        List<String> values = headers.list("X-Frame-Options").stream()
                .map(Ascii::lower)
                .distinct()
                .toList();
        if (values.size() > 1) {
            return values.contains("deny") || values.contains("sameorigin") || values.contains("allowall")
                    ? CONFLICT
                    : NONE;
        }
        return values.contains("deny") ? DENY : values.contains("sameorigin") ? SAMEORIGIN : NONE;
    }

    public boolean allows(Origin framed, List<Origin> ancestors) {
        return this == NONE
                || ancestors.isEmpty()
                || (this == SAMEORIGIN && ancestors.stream().allMatch(framed::isSameOrigin));
    }
}
