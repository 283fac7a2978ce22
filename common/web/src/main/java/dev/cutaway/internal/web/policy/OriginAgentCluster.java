package dev.cutaway.internal.web.policy;

import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.http.StructuredItem;
import dev.cutaway.internal.web.url.Url;

/** What a response asks of https://html.spec.whatwg.org/multipage/browsers.html#origin-keyed-agent-clusters */
public enum OriginAgentCluster {
    UNSPECIFIED,
    ORIGIN_KEYED,
    SITE_KEYED;

    /** The wish of a response from that URL. An insecure one has none. */
    public static OriginAgentCluster from(Headers headers, Url url) {
        return headers.item("Origin-Agent-Cluster")
                .flatMap(StructuredItem::bool)
                .filter(unused -> url.origin().isPotentiallyTrustworthy())
                .map(keyed -> keyed ? ORIGIN_KEYED : SITE_KEYED)
                .orElse(UNSPECIFIED);
    }
}
