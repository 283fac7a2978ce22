package dev.cutaway.internal.renderer.core.scope;

import dev.cutaway.internal.web.url.Site;
import dev.cutaway.internal.web.url.Url;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Counts the response bytes that have entered a renderer, by site. They stay counted, as freed memory stays readable. */
public final class ResponseLedger {
    private final Map<Site, Long> bytesBySite = new LinkedHashMap<>();

    public void didReceive(Url from, int bytes) {
        if (from.isHttp() && bytes > 0) {
            bytesBySite.merge(from.site(), (long) bytes, Long::sum);
        }
    }

    public Map<Site, Long> bytesBySite() {
        return Collections.unmodifiableMap(bytesBySite);
    }
}
